#pragma once

#include "core/analysis/sampling/sampled_run.h"
#include "core/base/job_control.h"

#include <functional>

namespace ionfront {

struct RunRequest {
    Scenario scenario;
    /// The wavelength groups whose light is kept separately. Those that the scenario lacks are ignored.
    std::vector<int> groups;
    std::optional<Grid> previewGrid;
};

/// Solves, and calls `show` with the rows so far about every 30 ms, then with all rows, and then with the delays and
/// notices too, which a preview lacks. Calls nothing more once stopped. Throws SolverError, after showing the rows up
/// to the failure.
void solveSampled(const RunRequest& request, const std::stop_token& stop,
                  const std::function<void(const SampledRun&)>& show);

/// Solves to the end, and returns the whole run.
SampledRun sampledRunOf(const RunRequest& request, const std::stop_token& stop = {});

/// Returns `known` if it is a complete run of the request at full resolution, and else solves anew. Throws SolverError.
SampledRun finishedRun(SampledRun known, const RunRequest& request, const JobControl& control);

} // namespace ionfront
