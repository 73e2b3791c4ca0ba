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
    double clumping_;
    std::optional<RecombinationCase> varying_;
};

/// The universe at one time.
struct Epoch {
    double redshift = 0;
    double hubble = 0;
    double dilution = 1; ///< s⁻³

    static Epoch at(const Expansion& expansion, double time);
};

/// Densities are proper values.
struct LocalState {
    Recombination recombination;
    double density = 0;
    double neutral = 0;
    double rateOfChange = 0;
    double photoRate = 0;
    double temperature = 0;
    double heliumElectrons = 0; ///< per hydrogen atom
    Epoch epoch;
    std::optional<Quantity> lymanAlphaCoupling;

    [[nodiscard]] double neutralFraction() const { return density > 0 ? neutral / density : 0; }
    [[nodiscard]] double ionisedFraction() const { return density > 0 ? 1 - neutralFraction() : 0; }

    /// The paper's three time scales, in seconds; infinite where nothing happens.
    [[nodiscard]] double recombinationTime() const;   ///< N0 / (α Ne Np)
    [[nodiscard]] double photoionisationTime() const; ///< 1/Γ
    [[nodiscard]] double totalTime() const;           ///< N0 / |dN0/dt|

    /// In K. It needs a redshift.
    [[nodiscard]] double brightness21cm() const;
};

} // namespace ionfront
