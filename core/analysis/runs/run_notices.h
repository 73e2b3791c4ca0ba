#pragma once

#include "core/analysis/runs/solve.h"
#include "core/editing/notices.h"

namespace ionfront {

/// Returns whether the cells are so opaque or so few that only a run on another grid can tell whether they will do.
bool needsSecondGrid(const Scenario& scenario);

/// Returns the notices about the cells and steps of a finished run, the gravest first. It may solve on a second grid.
/// Throws SolverError.
std::vector<Notice> noticesOfGrid(const Scenario& scenario, const SolvedRun& run, const std::stop_token& stop);

/// Returns the other notices that only a finished run can give.
std::vector<Notice> noticesOfResult(const Scenario& scenario, const SolvedRun& run);

} // namespace ionfront
