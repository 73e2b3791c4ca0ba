#pragma once

#include "core/analysis/fronts/front_measurements.h"
#include "core/analysis/sampling/step_summary.h"

namespace ionfront {

struct ProximityZone {
    double time = 0;
    std::optional<double> size; ///< This is empty if the zone does not end within the domain.
};

/// Holds what the summary of a whole run needs.
struct RunReport {
    StepSummary end;
    FrontMeasurements measurements;
    double solveSeconds = 0;                   ///< The time spent in the march alone.
    std::vector<std::string> notices;          ///< The notices from before the run and from after it.
    std::string gridNotice;                    ///< The gravest of the notices about the grid, if there is one.
    std::optional<double> finalProximityZone;  ///< The zone in the light that leaves the source as the run ends.
    std::vector<ProximityZone> proximityZones; ///< There is one for each spectrum that was asked for.
};

} // namespace ionfront
