#include "ui/export/finished_charts.h"

#include "core/analysis/runs/solve_sampled.h"

namespace ionfront {

PlotInputs finishedInputs(PlotInputs inputs, const Scenario& scenario, const std::vector<PlotChoice>& plots,
                          const JobControl& control) {
    inputs.run = finishedRun(inputs.run, {scenario, groupsOf(plots)}, control);
    inputs.previous.reset();
    inputs.outOfDate = false;
    inputs.followSightLine();
    return inputs;
}

std::vector<Chart> chartsOf(const PlotInputs& inputs, const std::vector<PlotChoice>& plots) {
    std::vector<Chart> charts;
    charts.reserve(plots.size());
    for (const PlotChoice& plot : plots) {
        charts.push_back(chartOf(inputs, {plot.kind, inputs.possible(plot.map), plot.given}));
    }
    return charts;
}

} // namespace ionfront
