#pragma once

#include "core/analysis/history.h"
#include "core/editing/notices.h"
#include "core/solver/step_record.h"

#include <stop_token>

namespace ionfront {

/// If the march has taken steps that were too long.
std::optional<Notice> noticeOfSteps(const Scenario& scenario, const StepRecord& steps);

/// Whether the cells are so opaque or so few that only a run on another grid can tell whether they will do.
bool needsSecondGrid(const Scenario& scenario);

/// The notices that only a finished run can give, the gravest first. May solve on that grid. Throws SolverError.
std::vector<Notice> noticesAfter(const Scenario& scenario, const HistoryRecorder& run, const StepRecord& steps,
                                 const std::stop_token& stop);

} // namespace ionfront
