#pragma once

#include "core/analysis/sampling/observer.h"
#include "core/analysis/sampling/sampled_run.h"

namespace ionfront {

/// Observes a run of any geometry, and keeps rows of it that are few and short enough to be drawn.
class RunSampler {
public:
    explicit RunSampler(RunInfo runInfo);

    void observe(const ReportedTimes& times);

    /// Returns the rows so far. A mesh of more than one dimension is cut along the usual line of sight.
    [[nodiscard]] SampledRun run() const;

private:
    void addLight(const Snapshot& snapshot);
    void closeRow(const Snapshot& snapshot, const StepSummary& summary);

    template <class ValueOfCell>
    void keepLargest(Samples& samples, ValueOfCell valueOf) const;
    void keepLargestOf(Samples& samples, StridedValues values) const;

    std::shared_ptr<RunInfo> runInfo_;
    Expansion expansion_;
    Mesh mesh_;
    Row openRow_;
    Rows rows_;
    Samples arrivals_;
};

} // namespace ionfront
