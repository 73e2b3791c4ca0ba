#pragma once

#include "core/analysis/picture.h"
#include "core/base/job_control.h"

#include <functional>

namespace ionfront {

struct PictureRequest {
    Scenario scenario;
    std::vector<int> groups; ///< to keep on their own; those that the scenario lacks are ignored
    std::optional<Grid> previewGrid;
};

/// Marches, and shows the growing picture about once a frame, then whole, and then with its delays, unless it is a
/// preview. Shows nothing more once stopped. Throws SolverError, after showing the rows up to the failure.
void solvePicture(const PictureRequest& request, const std::stop_token& stop,
                  const std::function<void(const Picture&)>& show);

/// The last picture of the above.
Picture solvedPicture(const PictureRequest& request, const std::stop_token& stop = {});

/// `known`, if it is a whole run of the request at full resolution; else a new solve. Throws SolverError.
Picture finishedRun(Picture known, const PictureRequest& request, const JobControl& control);

} // namespace ionfront
