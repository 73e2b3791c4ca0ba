#pragma once

#include "core/analysis/sampling/observer.h"
#include "core/analysis/sampling/sampled_run.h"

namespace ionfront {

/// Observes a run of any geometry, and keeps rows of it that are few and short enough to be drawn.
class RunSampler {
public:
    /// The sampler fills in the density, and reads only the scenario and the thinning.
    explicit RunSampler(std::shared_ptr<RunInfo> runInfo);

    void observe(const ReportedTimes& times);

    /// Returns the rows so far. A mesh of more than one dimension is cut along the usual line of sight.
    [[nodiscard]] SampledRun run() const;

private:
    class Readings;

    void addLight(const Snapshot& snapshot, Readings& readings);
    void closeRow(const Snapshot& snapshot, const StepSummary& summary, Readings& readings, ThreadPool& threadPool);

    std::shared_ptr<RunInfo> runInfo_;
    Expansion expansion_;
    Epochs epochs_;
    Mesh mesh_;
    std::shared_ptr<Row> openRow_ = std::make_shared<Row>();
    Rows rows_;
    Samples arrivals_;
};

} // namespace ionfront
