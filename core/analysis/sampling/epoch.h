#pragma once

#include "core/physics/hydrogen_lines.h"
#include "core/scenario/scenario.h"
#include "core/universe/dawn.h"

namespace ionfront {

/// Describes the expanding universe at one time.
struct Epoch {
    double redshift = 0;
    double hubble = 0;
    double dilution = 1;                 ///< The factor s⁻³ by which densities have fallen since t = 0.
    std::optional<double> givenCoupling; ///< The user's x_α, which is infinite if there is none. A dawn overrules it.
    std::optional<DawnGas> dawn;
    std::optional<RadioLine> commonLine; ///< Without heating, all cells have this one 21 cm line.

    /// Returns the 21 cm line of gas at a temperature, of which X-rays have ionised a share unseen.
    [[nodiscard]] RadioLine lineAt(double temperature, double ionised = 0) const;

    /// Returns the 21 cm brightness temperature of a cell, in K.
    [[nodiscard]] double brightness21cm(double neutral, double electrons, double temperature) const {
        return commonLine ? commonLine->brightness(neutral, electrons)
                          : lineAt(temperature).brightness(neutral, electrons);
    }
};

/// Gives the epochs of a run. It solves the scenario's cosmic dawn once, if there is one.
class Epochs {
public:
    explicit Epochs(const Scenario& scenario);

    [[nodiscard]] Epoch at(double time) const;

private:
    Expansion expansion_;
    std::optional<double> givenCoupling_;
    std::optional<double> fixedTemperature_;
    std::shared_ptr<const DawnHistory> dawn_;
};

} // namespace ionfront
