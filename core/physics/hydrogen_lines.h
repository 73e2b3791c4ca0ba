#pragma once

#include "core/physics/interval.h"

#include <cmath>
#include <optional>

/// Neutral hydrogen's Lyman α and 21 cm lines.
namespace ionfront {

/// The Voigt profile of Lyman α in gas of one temperature.
class LymanAlphaProfile {
public:
    explicit LymanAlphaProfile(double temperature);

    /// Returns the cross-section in cm², averaged over a range of velocities from the line's centre. The range may span
    /// many Doppler widths.
    [[nodiscard]] double meanCrossSection(Interval velocities) const {
        const Interval x = velocities.scaled(perDopplerWidth_);
        return atCentre_ * (x.from > core || x.to < -core ? meanInWing(x) : meanThroughCore(x));
    }

private:
    /// The half-width of the line's core, in Doppler widths. Beyond it the Voigt function is H = a/√π (1/x² + 3/(2x⁴)),
    /// within 0.1 %.
    static constexpr double core = 8;

    [[nodiscard]] double meanInWing(Interval x) const {
        const double inverse = 1 / (x.from * x.to);
        return wing_ * inverse * (1 + 0.5 * (x.from * x.from + x.from * x.to + x.to * x.to) * inverse * inverse);
    }
    [[nodiscard]] double meanThroughCore(Interval x) const;

    double perDopplerWidth_;
    double damping_;
    double wing_;
    double atCentre_;
};

/// These turn a redshift into the frequency, in MHz, at which its 21 cm line is seen today, and back.
double radioFrequencyAt(double redshift);
double redshiftOfRadioLine(double megahertz);

/// The 21 cm line of gas at one temperature and time, without peculiar velocities.
class RadioLine {
public:
    struct Conditions {
        double temperature = 0;
        double redshift = 0;
        double hubble = 0;
        std::optional<double> lymanAlphaCoupling; ///< The coupling x_α, which is infinite if there is none.
        double ionised = 0; ///< X-rays have ionised this share of the gas that is given as neutral.
    };

    explicit RadioLine(const Conditions& conditions);

    [[nodiscard]] const Conditions& conditions() const { return conditions_; }

    /// Returns the spin temperature of gas with these densities of atoms and of electrons.
    [[nodiscard]] double spinTemperature(double neutral, double electrons) const {
        if (!conditions_.lymanAlphaCoupling) {
            return conditions_.temperature;
        }
        const double coupling = *conditions_.lymanAlphaCoupling + perAtom_ * neutral + perElectron_ * electrons;
        return (1 + coupling) * background_ * conditions_.temperature /
               (conditions_.temperature + coupling * background_);
    }

    /// Returns the brightness temperature δT_b in K, against the microwave background.
    [[nodiscard]] double brightness(double neutral, double electrons) const {
        const double spin = spinTemperature(neutral, electrons);
        const double depth = depthPerAtom_ * neutral / spin;
        // The series is exact to rounding for thin gas, and far quicker.
        const double absorbed = depth < 1e-4 ? depth * (1 - depth * (0.5 - depth * (1.0 / 6))) : -std::expm1(-depth);
        return (spin - background_) * absorbed * redshifted_;
    }

private:
    Conditions conditions_;
    double background_;
    double redshifted_;
    double depthPerAtom_;
    double perAtom_ = 0; ///< Each atom in a cm³ adds this to the coupling, and each electron the next.
    double perElectron_ = 0;
};

/// Returns the coupling x_α that a flux of Lyman α gives gas of this temperature. The flux is in photons per cm²,
/// second, hertz and steradian.
double lymanAlphaCouplingOf(double flux, double redshift, double temperature);

} // namespace ionfront
