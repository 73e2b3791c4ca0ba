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

/// Holds the results of some consecutive steps. `step` counts from the band's first step, and `cell` from the left.
struct Band {
    Grid grid;
    int firstStep = 0;
    int steps = 0;
    std::vector<double> density;       ///< The density Ntot of each cell at t = 0.
    std::vector<double> neutralBefore; ///< The neutral fraction of each cell as the band starts.
    std::vector<StepTotals> totals;
    std::array<DiagonalArray, recordedCount> arrays;
    /// The light J of each wavelength group. It is empty for a group that is not watched.
    std::vector<DiagonalArray> groupLight;
    bool watchesGroups = false;
    bool mirrored = false; ///< This is true if the arrays count their cells from the right.

    /// The march's threads, which are free while the band is read.
    std::shared_ptr<ThreadPool> threadPool;

    /// The arrivals during the band. They are given only if the march has taken other steps than the band's, since the
    /// times could then not be found from the band's values.
    std::optional<std::vector<Arrival>> arrivals;

    [[nodiscard]] const DiagonalArray& array(Recorded what) const { return arrays[static_cast<std::size_t>(what)]; }
    [[nodiscard]] bool has(Recorded what) const { return !array(what).empty(); }
    [[nodiscard]] StridedValues of(Recorded what, int step) const { return array(what).step(step, mirrored); }

    /// Returns the neutral fractions at the end of a step. Step -1 ends as the band starts.
    [[nodiscard]] StridedValues neutralFraction(int step) const {
        return step < 0 ? StridedValues{neutralBefore.data()} : of(Recorded::NeutralFraction, step);
    }

    /// Returns dN0/dt as its mean over the step, at the density of t = 0.
    [[nodiscard]] double rateOfChange(int step, int cell) const {
        return density[cell] * (neutralFraction(step)[cell] - neutralFraction(step - 1)[cell]) / grid.dt();
    }

    [[nodiscard]] double timeAfter(int step) const { return grid.time(firstStep + step + 1); }
};

} // namespace ionfront
