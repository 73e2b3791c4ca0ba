#pragma once

#include "core/base/thread_pool.h"
#include "core/solver/line/diagonal_array.h"
#include "core/solver/stepping/snapshot.h"

#include <array>
#include <memory>

namespace ionfront {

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
    std::shared_ptr<ThreadPool> threadPool;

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
