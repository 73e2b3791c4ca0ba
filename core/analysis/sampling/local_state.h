#pragma once

#include "core/analysis/sampling/epoch.h"
#include "core/scenario/scenario.h"

/// The gas and the light at one place and time, and what is derived from them.
namespace ionfront {

/// Gives hydrogen's recombination coefficient as the march uses it.
class Recombination {
public:
    explicit Recombination(const Scenario& scenario);

    [[nodiscard]] double at(double temperature) const;

private:
    double fixed_;
    double clumping_;
    std::optional<RecombinationCase> varying_;
};

/// Holds the gas and the light at one place and time. Its densities are proper values.
struct LocalState {
    Recombination recombination;
    double density = 0;
    double neutral = 0;
    double rateOfChange = 0;
    double photoRate = 0;
    double temperature = 0;
    double heliumElectrons = 0; ///< The electrons that helium has given, per hydrogen atom.
    const Epoch* epoch = nullptr;

    [[nodiscard]] double neutralFraction() const { return density > 0 ? neutral / density : 0; }
    [[nodiscard]] double ionisedFraction() const { return density > 0 ? 1 - neutralFraction() : 0; }

    /// These return the paper's three time scales, in seconds. Each is infinite where its rate is zero.
    [[nodiscard]] double recombinationTime() const;   ///< Returns N0 / (α Ne Np).
    [[nodiscard]] double photoionisationTime() const; ///< Returns 1/Γ.
    [[nodiscard]] double totalTime() const;           ///< Returns N0 / |dN0/dt|.

    /// Returns the 21 cm brightness temperature, in K. The run must have a redshift.
    [[nodiscard]] double brightness21cm() const;
};

} // namespace ionfront
