#pragma once

#include "core/analysis/sampling/sampled_run.h"
#include "core/base/job_control.h"

#include <functional>

namespace ionfront {

struct RunRequest {
    Scenario scenario;
    std::vector<int> groups; ///< to keep on their own; those that the scenario lacks are ignored
    std::optional<Grid> previewGrid;
};

/// Solves, and calls `show` with the rows so far about every 30 ms, then with all rows, and then with the delays and
/// notices too, which a preview lacks. Calls nothing more once stopped. Throws SolverError, after showing the rows up
/// to the failure.
void solveSampled(const RunRequest& request, const std::stop_token& stop,
                  const std::function<void(const SampledRun&)>& show);

/// Solves to the end, and returns the whole run.
SampledRun sampledRunOf(const RunRequest& request, const std::stop_token& stop = {});

/// `known`, if it is a whole run of the request at full resolution; else a new solve. Throws SolverError.
SampledRun finishedRun(SampledRun known, const RunRequest& request, const JobControl& control);

} // namespace ionfront
