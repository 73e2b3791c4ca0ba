#include "ui/export/finished_charts.h"

#include "core/analysis/runs/solve_sampled.h"
#include "ui/charts/view/field_scales.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

/// Gives a picture of the gas the ranges of a map of the same plane, if there is one, so that they have one scale.
void framePicturesAsPlanes(std::vector<Chart>& charts) {
    const auto plane = std::ranges::find_if(charts, [](const Chart& chart) {
        return chart.square && chart.hasAxes() && !chart.x.zoomed && !chart.y.zoomed;
    });
    for (Chart& chart : charts) {
        if (plane != charts.end() && chart.square && chart.picture && !chart.inPerspective && !chart.x.zoomed &&
            !chart.y.zoomed) {
            chart.x.range = plane->x.range;
            chart.y.range = plane->y.range;
        }
    }
}

} // namespace

PlotInputs finishedInputs(PlotInputs inputs, const Scenario& scenario, const std::vector<PlotChoice>& plots,
                          const JobControl& control) {
    inputs.run = finishedRun(inputs.run, {scenario, groupsOf(plots)}, control);
    inputs.previous.reset();
    inputs.outOfDate = false;
    inputs.followSightLine();
    return inputs;
}

std::optional<TimeCursor> timeCursorOf(const PlotInputs& inputs, const PlotChoice& plot) {
    const PlotInfo& row = info(plot.kind);
    if (row.along == Along::Time || row.up == Along::Time) {
        return TimeCursor{row.along == Along::Time ? Side::Bottom : Side::Left, inputs.time(),
                          "t = " + qt(inputs.scenario().timeText(inputs.time()))};
    }
    if (row.along == Along::Frequency && inputs.scenario().expands()) {
        const double redshift = inputs.scenario().expansion().redshiftAt(inputs.time());
        return TimeCursor{Side::Bottom, radioFrequencyAt(redshift), redshiftText(redshift)};
    }
    return std::nullopt;
}

std::vector<Chart> chartsOf(const PlotInputs& inputs, const std::vector<PlotChoice>& plots) {
    std::vector<Chart> charts;
    charts.reserve(plots.size());
    for (const PlotChoice& plot : plots) {
        Chart& chart = charts.emplace_back(chartOf(inputs, {plot.kind, inputs.possible(plot.map), plot.given}));
        if (const std::optional<TimeCursor> cursor = timeCursorOf(inputs, plot); cursor && chart.hasAxes()) {
            chart.cursor = cursor;
        }
    }
    framePicturesAsPlanes(charts);
    return charts;
}

QStringList notesForCaption(const std::vector<Chart>& charts, const std::vector<PlotChoice>& plots) {
    QStringList notes;
    for (std::size_t i = 0; i < charts.size(); ++i) {
        if (const QString caption = charts[i].wholeCaption(); !caption.isEmpty()) {
            notes << "For your caption of " + qt(nameOf(plots[i])) + ": " + caption;
        }
    }
    return notes;
}

} // namespace ionfront
