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

    /// Returns s = a(t)/a(0), the factor by which every length has grown since the start.
    [[nodiscard]] double scaleAt(double time) const;

    /// Returns s⁻³, the factor by which every density has fallen.
    [[nodiscard]] double dilutionAt(double time) const;

    /// Returns the mean of scaleAt() to a power over a span of time.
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

/// Returns today's mean density of hydrogen in cm⁻³, where `baryons` is the density parameter Ω_b.
double meanDensityToday(double hubbleToday, double baryons);

double backgroundTemperature(double redshift);

/// Returns the temperature of gas that nothing has heated since it parted from the microwave background, in K. No gas
/// of the mean density is colder. The fit is that of Tseliakhovich & Hirata (2010, Phys. Rev. D 82, 083520).
double adiabaticTemperature(double redshift);

/// Says how fast stars form in the universe.
enum class StarFormation : std::uint8_t {
    None,
    MadauDickinson, ///< The fit of Madau & Dickinson (2014, ARA&A 52, 415).
    Robertson,      ///< The fit of Robertson et al. (2015, ApJ 802, L19).
    Haloes,         ///< Stars form as gas falls into haloes.
};

/// Returns the rate of one of the two fits, in solar masses per year and comoving Mpc³. Each has the form
/// a (1+z)^b / (1 + ((1+z)/c)^d).
double fittedStarFormation(StarFormation history, double redshift);

} // namespace ionfront
