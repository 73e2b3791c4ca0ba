#pragma once

#include "core/analysis/runs/run_report.h"
#include "core/analysis/runs/solve.h"

namespace ionfront {

/// Solves, and then measures the fronts and finds the notices, which may take further solves. Returns nothing once
/// stopped. Throws SolverError.
std::optional<RunReport> solveForReport(const Scenario& scenario, std::vector<Observer> observers = {},
                                        const std::stop_token& stop = {}, const MarchOptions& options = {});

} // namespace ionfront
