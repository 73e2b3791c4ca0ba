#pragma once

#include "core/analysis/front_measurements.h"
#include "core/analysis/history.h"

namespace ionfront {

/// What is kept of a whole run for its summary.
struct RunReport {
    StepSummary end;
    FrontMeasurements measurements;
    double solveSeconds = 0;          ///< in the march alone
    std::vector<std::string> notices; ///< from before the run and after it
};

} // namespace ionfront
