#pragma once

#include "core/analysis/sampled_run.h"
#include "core/solver/plane.h"

/// The samples of a slice: its planes at the times that are kept, and the cut along a line of sight.
namespace ionfront {

class PlaneCollector {
public:
    explicit PlaneCollector(RunInfo runInfo) : runInfo_(std::make_shared<RunInfo>(std::move(runInfo))) {}

    void add(const Plane& plane, const StepSummary& summary);

    /// Up to the last plane that was added, which this is. It is cut along the usual line.
    [[nodiscard]] SampledRun run(const Plane& last) const;

private:
    std::shared_ptr<RunInfo> runInfo_;
    Row open_;
    Rows rows_;
};

/// The y of the line of sight unless the user has moved it: that of the first point source.
double usualSightHeight(const Scenario& scenario);

/// A slice's run with its rows along this y. Any other run is left as it is.
SampledRun cutAlong(SampledRun run, double y);

} // namespace ionfront
