#pragma once

#include "core/analysis/history.h"
#include "core/editing/notices.h"
#include "core/solver/step_record.h"

#include <stop_token>

namespace ionfront {

/// Whether the cells are so opaque or so few that only a run on another grid can tell whether they will do.
bool needsSecondGrid(const Scenario& scenario);

/// On the cells and steps of a finished run, the gravest first. May solve on that grid. Throws SolverError.
std::vector<Notice> noticesOfGrid(const Scenario& scenario, const HistoryRecorder& run, const StepRecord& steps,
                                  const std::stop_token& stop);

/// Those, and any other that only a finished run can give.
std::vector<Notice> noticesAfter(const Scenario& scenario, const HistoryRecorder& run, const StepRecord& steps,
                                 const std::stop_token& stop);

std::optional<Notice> noticeOfSteps(const Scenario& scenario, const StepRecord& steps);

/// Unless the scenario alone has told so already.
void addThatTheFrontOutrunsLight(std::vector<Notice>& notices, const Scenario& scenario);

} // namespace ionfront
