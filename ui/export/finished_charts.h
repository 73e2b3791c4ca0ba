#pragma once

#include "core/base/job_control.h"
#include "ui/charts/plots/catalogue.h"

/// Exports are made from a whole run at full resolution, never from a preview.
namespace ionfront {

/// With such a run of the scenario, which is solved for unless it is already there. Throws SolverError.
PlotInputs finishedInputs(PlotInputs inputs, const Scenario& scenario, const std::vector<PlotChoice>& plots,
                          const JobControl& control);

std::vector<Chart> chartsOf(const PlotInputs& inputs, const std::vector<PlotChoice>& plots);

} // namespace ionfront
