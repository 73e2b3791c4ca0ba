#pragma once

#include "core/analysis/front_measurements.h"

namespace ionfront {

/// What is kept of a whole run for its summary.
struct RunReport {
    StepSummary end;
    FrontMeasurements measurements;
    double solveSeconds = 0; ///< in the march alone
};

} // namespace ionfront
