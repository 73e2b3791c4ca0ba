#pragma once

#include "core/scenario/scenario.h"

/// The gas and the light at one place and time, and what is derived from them.
namespace ionfront {

/// Hydrogen's recombination coefficient as the march uses it.
class Recombination {
public:
    explicit Recombination(const Scenario& scenario);

    [[nodiscard]] double at(double temperature) const;

private:
    double fixed_;
    std::optional<RecombinationCase> varying_;
};

struct LocalState {
    Recombination recombination;
    double density = 0;
    double neutral = 0;
    double rateOfChange = 0;
    double photoRate = 0;
    double temperature = 0;
    double heliumElectrons = 0; ///< per hydrogen atom

    [[nodiscard]] double neutralFraction() const { return density > 0 ? neutral / density : 0; }
    [[nodiscard]] double ionisedFraction() const { return density > 0 ? 1 - neutralFraction() : 0; }

    /// The paper's three time scales, in seconds; infinite where nothing happens.
    [[nodiscard]] double recombinationTime() const;   ///< N0 / (α Ne Np)
    [[nodiscard]] double photoionisationTime() const; ///< 1 / Σ σ J
    [[nodiscard]] double totalTime() const;           ///< N0 / |dN0/dt|
};

} // namespace ionfront
