#pragma once

#include "core/physics/interval.h"

#include <optional>

/// Neutral hydrogen's Lyman α and 21 cm lines.
namespace ionfront {

/// The Voigt profile of Lyman α in gas of one temperature.
class LymanAlphaProfile {
public:
    explicit LymanAlphaProfile(double temperature);

    /// In cm², as the mean over velocities from the line's centre. They may span many Doppler widths.
    [[nodiscard]] double meanCrossSection(Interval velocities) const {
        const Interval x = velocities.scaled(perDopplerWidth_);
        return atCentre_ * (x.from > core || x.to < -core ? meanInWing(x) : meanThroughCore(x));
    }

private:
    /// In Doppler widths. Beyond it H = a/√π (1/x² + 3/2x⁴), within 0.1 %.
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

/// The gas and the universe at one place, as the 21 cm line feels them.
struct LineGas {
    double neutral = 0;
    double electrons = 0;
    double temperature = 0;
    double redshift = 0;
    double hubble = 0;
    std::optional<double> lymanAlphaCoupling; ///< x_α; none is infinite
};

/// δT_b in K, against the microwave background and without peculiar velocities.
double brightness21cm(const LineGas& gas);

} // namespace ionfront
