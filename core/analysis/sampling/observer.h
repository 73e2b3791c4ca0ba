#pragma once

#include "core/analysis/sampling/step_summary.h"

#include <functional>

namespace ionfront {

/// Some consecutive reported times of a run, as an observer sees them. They are valid only during its call.
struct ReportedTimes {
    std::span<const Snapshot> snapshots;
    std::span<const StepSummary> summaries; ///< There is one for each snapshot.
    ThreadPool& threadPool;                 ///< The observer may use the march's threads.

    /// Returns the share of the run that is done.
    [[nodiscard]] double progress() const { return snapshots.back().time() / snapshots.back().grid.duration; }
};

/// An observer is called with all reported times of a run in order, from t = 0 on.
using Observer = std::function<void(const ReportedTimes&)>;

} // namespace ionfront
