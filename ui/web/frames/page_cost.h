#pragma once

#include "ui/web/frames/run_store.h"

namespace ionfront {

/// Estimates how large a page will be, and how long it will take to make.
struct PageCost {
    std::size_t frames = 0;
    double bytes = 0;
    double solveSeconds = 0; ///< It takes this long to solve each run once.
    double otherSeconds = 0;

    /// Adds the cost of plans that take turns in one place. It solves two runs of each, and draws a few of their
    /// frames. Throws if it is stopped or a run fails.
    void add(const std::vector<FramePlan>& plans, RunStore& runs, const JobControl& control);

    [[nodiscard]] double seconds() const { return solveSeconds + otherSeconds; }

    /// Returns the estimate in sentences for the user.
    [[nodiscard]] QString text() const;
};

} // namespace ionfront
