#pragma once

#include "core/physics/interval.h"

#include <cstdint>
#include <span>
#include <string_view>

/// Lists published measurements of the real universe's reionisation.
namespace ionfront {

enum class Probe : std::uint8_t { Forest, QuasarWing, Galaxies };
enum class Bound : std::uint8_t { Both, Upper, Lower };

/// A published measurement of the neutral fraction by volume.
struct Measurement {
    double redshift;
    double fraction;
    Interval errors; ///< The downward and the upward error of the fraction.
    Probe probe;
    std::string_view authors;
    std::string_view publication;
    double redshiftError = 0;
    Bound bound = Bound::Both;
};

std::span<const Measurement> measuredNeutralFractions();

enum class Interferometer : std::uint8_t { Hera, Lofar, Mwa };

/// A published upper limit on the power of the 21 cm line.
struct PowerLimit {
    Interferometer telescope;
    double redshift;
    double wavenumber; ///< The wavenumber is in h/cMpc.
    double power;      ///< Δ² is in mK².
    std::string_view publication;
};

std::span<const PowerLimit> powerLimits();

/// Returns the mean 21 cm brightness, in K, that EDGES has reported at a frequency in MHz (Bowman et al. 2018, Nature
/// 555, 67). SARAS 3 disputes it (Singh et al. 2022, Nature Astronomy 6, 607).
double edgesBrightness(double megahertz);

/// The range of the Thomson depth measured by the Planck Collaboration (2020, A&A 641, A6).
inline constexpr Interval planckThomsonDepth{0.047, 0.061};

} // namespace ionfront
