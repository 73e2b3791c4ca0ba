#pragma once

#include "core/analysis/run_report.h"

#include <functional>

namespace ionfront {

using BandReader = std::function<void(const Band&, const std::vector<StepSummary>&)>;

using PlaneReader = std::function<void(const Plane&, const StepSummary&)>;

/// Marches to the end, showing each band or plane to its reader if there is one. Nothing once stopped. Throws
/// SolverError.
std::optional<RunReport> solveForReport(const Scenario& scenario, const std::vector<int>& watchedGroups,
                                        const std::stop_token& stop, const BandReader& read,
                                        const PlaneReader& readPlane = {});

} // namespace ionfront
