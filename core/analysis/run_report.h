#pragma once

#include "core/analysis/findings.h"

namespace ionfront {

/// What is kept of a whole run for its summary.
struct RunReport {
    Moment end;
    Findings findings;
    double solveSeconds = 0; ///< in the march alone
};

} // namespace ionfront
