#include "ui/export/finished_charts.h"

#include "core/analysis/picture_job.h"

namespace ionfront {

Scene finishedScene(Scene scene, const Scenario& scenario, const std::vector<PlotChoice>& plots,
                    const JobControl& control) {
    scene.run = finishedRun(scene.run, {scenario, groupsOf(plots)}, control);
    scene.beneath.reset();
    return scene;
}

std::vector<Chart> chartsOf(const Scene& scene, const std::vector<PlotChoice>& plots) {
    std::vector<Chart> charts;
    charts.reserve(plots.size());
    for (const PlotChoice& plot : plots) {
        charts.push_back(chartOf(scene, {plot.kind, scene.possible(plot.pane)}));
    }
    return charts;
}

} // namespace ionfront
