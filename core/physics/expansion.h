#pragma once

#include "core/physics/interval.h"

#include <cstdint>

namespace ionfront {

/// A flat universe of matter and Λ, without radiation, from a starting redshift on. By default space is static.
class Expansion {
public:
    Expansion() = default;
    Expansion(double hubbleToday, double matter, double startRedshift);

    [[nodiscard]] bool expands() const { return hubbleToday_ > 0; }

    /// s = a(t)/a(0), by which every length has grown.
    [[nodiscard]] double scaleAt(double time) const;

    /// s to a power, as a mean over a span of time.
    [[nodiscard]] double meanPower(Interval times, int power) const;

    [[nodiscard]] double redshiftAt(double time) const { return (1 + startRedshift_) / scaleAt(time) - 1; }
    [[nodiscard]] double timeOf(double redshift) const { return ageAt(redshift) - startAge_; }
    [[nodiscard]] double hubbleAt(double redshift) const;

    bool operator==(const Expansion&) const = default;

private:
    [[nodiscard]] double ageAt(double redshift) const;

    double hubbleToday_ = 0;
    double matter_ = 0;
    double lambda_ = 0;
    double startRedshift_ = 0;
    double startAge_ = 0;
};

/// Of hydrogen today, for baryons of this Ω.
double meanDensityToday(double hubbleToday, double baryons);

double backgroundTemperature(double redshift);

/// Comoving, in solar masses per year and Mpc³: a (1+z)^b / (1 + ((1+z)/c)^d).
enum class StarFormation : std::uint8_t {
    None,
    MadauDickinson, ///< 2014, ARA&A 52, 415
    Robertson,      ///< et al. 2015, ApJ 802, L19
};

/// The ionising photons that those stars make each second in a comoving cm³.
double photonsFromStars(StarFormation history, double redshift);

} // namespace ionfront
