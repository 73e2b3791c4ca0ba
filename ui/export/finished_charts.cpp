#include "ui/export/finished_charts.h"

#include "core/analysis/runs/solve_sampled.h"
#include "ui/common/wording.h"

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
        Chart& chart = charts.emplace_back(chartOf(inputs, {plot.kind, inputs.possible(plot.map), plot.given}));
        if (const PlotInfo& row = info(plot.kind);
            chart.hasAxes() && (row.along == Along::Time || row.up == Along::Time)) {
            chart.cursor = {row.along == Along::Time ? Side::Bottom : Side::Left, inputs.time(),
                            "t = " + qt(inputs.scenario().timeText(inputs.time()))};
        }
    }
    return charts;
}

} // namespace ionfront
