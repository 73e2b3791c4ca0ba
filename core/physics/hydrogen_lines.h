#pragma once

#include "core/physics/interval.h"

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

/// The properties of the gas and the universe at one place on which the 21 cm line depends.
struct LineGas {
    double neutral = 0;
    double electrons = 0;
    double temperature = 0;
    double redshift = 0;
    double hubble = 0;
    std::optional<double> lymanAlphaCoupling; ///< The coupling x_α, which is infinite if there is none.
};

/// Returns the 21 cm brightness temperature δT_b in K, against the microwave background and without peculiar
/// velocities.
double brightness21cm(const LineGas& gas);

} // namespace ionfront
