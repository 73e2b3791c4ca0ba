#pragma once

#include "core/solver/grid.h"
#include "core/solver/sheet.h"

#include <array>

namespace ionfront {

/// What a band holds for each cell and step.
enum class Recorded : std::uint8_t {
    NeutralFraction, ///< N0/Ntot at the end of the step
    Intensity,       ///< J, the mean over the step, in cm⁻² s⁻¹
    Temperature,     ///< at the end of the step; only with heating
    HeliumI,         ///< fractions at the end of the step; only with helium
    HeliumII,
    HeliumIII,
};

inline constexpr std::size_t recordedCount = 6;

/// A run of finished steps. `step` counts from the band's first, and `cell` from the left.
struct Band {
    Grid grid;
    int firstStep = 0;
    int steps = 0;
    std::vector<double> density;       ///< Ntot of each cell
    std::vector<double> neutralBefore; ///< N0/Ntot of each cell as the band starts
    std::vector<double> neutralColumn; ///< ∫N0 dx at the end of each step
    std::array<Sheet, recordedCount> sheets;
    bool mirrored = false; ///< whether the sheets count their cells from the right

    [[nodiscard]] bool has(Recorded what) const { return !sheets[static_cast<std::size_t>(what)].empty(); }

    [[nodiscard]] double at(Recorded what, int step, int cell) const {
        return sheets[static_cast<std::size_t>(what)].at(step, mirrored ? grid.cells - 1 - cell : cell);
    }

    [[nodiscard]] double neutralFraction(int step, int cell) const { return at(Recorded::NeutralFraction, step, cell); }

    /// dN0/dt, the mean over the step.
    [[nodiscard]] double rateOfChange(int step, int cell) const {
        const double before = step == 0 ? neutralBefore[cell] : neutralFraction(step - 1, cell);
        return density[cell] * (neutralFraction(step, cell) - before) / grid.dt();
    }
};

} // namespace ionfront
