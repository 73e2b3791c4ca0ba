#pragma once

#include "core/base/crew.h"
#include "core/scenario/density.h"
#include "core/solver/diagonal_array.h"
#include "core/solver/grid.h"
#include "core/solver/photon_budget.h"

#include <array>
#include <memory>

namespace ionfront {

/// What a band holds for each cell and step.
enum class Recorded : std::uint8_t {
    NeutralFraction, ///< N0/Ntot at the end of the step
    Intensity,       ///< J, the mean over the step, in cm⁻² s⁻¹
    Temperature,     ///< at the end of the step; only with heating
    HeliumI,         ///< fractions at the end of the step; only with helium
    HeliumII,
    HeliumIII,
    PhotoRate, ///< hydrogen's Γ = Σ σ J; only with several wavelengths
};

inline constexpr std::size_t recordedCount = 7;

/// Of a quantity of the gas in a cell, at t = 0.
inline double initialValue(const Scenario& scenario, Recorded what, Interval cell) {
    const Gas& gas = scenario.gas;
    switch (what) {
    case Recorded::NeutralFraction:
        return 1 - gas.ionisedFraction;
    case Recorded::Temperature:
        return temperatureWithin(gas, cell);
    case Recorded::HeliumI:
        return std::max(1 - gas.heliumII - gas.heliumIII, 0.0);
    case Recorded::HeliumII:
        return gas.heliumII;
    case Recorded::HeliumIII:
        return gas.heliumIII;
    default:
        return 0;
    }
}

/// Sums over all cells for one step. If space expands, densities, areas and volumes are those of t = 0.
struct StepTotals {
    double neutralColumn = 0; ///< ∫N0 dx at its end
    double light = 0;         ///< ∫J dV
    PhotonBudget budget;      ///< up to its end

    /// What leaves through each edge, by wavelength group: a flux in a slab, photons per second in a sphere.
    std::vector<double> escapingRight, escapingLeft;
};

/// The time at which a cell's hydrogen has become half ionised.
struct Arrival {
    int cell = 0;
    double time = 0;
};

/// A run of finished steps. `step` counts from the band's first, and `cell` from the left.
struct Band {
    Grid grid;
    int firstStep = 0;
    int steps = 0;
    std::vector<double> density;       ///< Ntot of each cell at t = 0
    std::vector<double> neutralBefore; ///< N0/Ntot of each cell as the band starts
    std::vector<StepTotals> totals;
    std::array<DiagonalArray, recordedCount> arrays;
    std::vector<DiagonalArray> groupLight; ///< J by wavelength group; empty for those that are not watched
    bool watchesGroups = false;
    bool mirrored = false; ///< whether the arrays count their cells from the right

    /// The march's threads, which are free while the band is read.
    std::shared_ptr<Crew> crew;

    /// Only where the march has taken other steps than these, from which the times could not be told.
    std::optional<std::vector<Arrival>> arrivals;

    [[nodiscard]] const DiagonalArray& array(Recorded what) const { return arrays[static_cast<std::size_t>(what)]; }
    [[nodiscard]] bool has(Recorded what) const { return !array(what).empty(); }
    [[nodiscard]] StridedValues of(Recorded what, int step) const { return array(what).step(step, mirrored); }

    /// N0/Ntot at the end of a step; step -1 ends as the band starts.
    [[nodiscard]] StridedValues neutralFraction(int step) const {
        return step < 0 ? StridedValues{neutralBefore.data()} : of(Recorded::NeutralFraction, step);
    }

    /// dN0/dt, the mean over the step, at the density of t = 0.
    [[nodiscard]] double rateOfChange(int step, int cell) const {
        return density[cell] * (neutralFraction(step)[cell] - neutralFraction(step - 1)[cell]) / grid.dt();
    }

    [[nodiscard]] double timeAfter(int step) const { return grid.time(firstStep + step + 1); }
};

} // namespace ionfront
