#pragma once

#include "core/editing/notices.h"
#include "core/solver/plane.h"
#include "core/solver/step_record.h"

namespace ionfront {

/// Of a whole slice at one time.
struct PlaneTotals {
    double ionisedArea = 0;
    double ionisedMass = 0;
    double light = 0; ///< the median, since the sources' own cells would rule a mean

    /// When the ionised area has first risen through 0.5 and 0.99.
    std::optional<double> halfIonised, clear;
};

struct StepSummary;

/// The summary of a plane, after that of the time before it.
StepSummary summaryOf(const Plane& plane, const StepSummary& before);

/// For a slice that has been solved to this plane.
std::vector<Notice> noticesOfSlice(const Scenario& scenario, const Plane& end, const StepRecord& steps);

} // namespace ionfront
