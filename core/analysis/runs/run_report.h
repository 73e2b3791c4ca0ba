#pragma once

#include "core/analysis/fronts/front_measurements.h"
#include "core/analysis/sampling/step_summary.h"

namespace ionfront {

struct ProximityZone {
    double time = 0;
    std::optional<double> size; ///< none if it does not end within the domain
};

/// What is kept of a whole run for its summary.
struct RunReport {
    StepSummary end;
    FrontMeasurements measurements;
    double solveSeconds = 0;                   ///< in the march alone
    std::vector<std::string> notices;          ///< from before the run and after it
    std::vector<ProximityZone> proximityZones; ///< of the spectra that were asked for
};

} // namespace ionfront
