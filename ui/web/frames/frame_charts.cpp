#include "ui/web/frames/frame_charts.h"

#include "ui/export/finished_charts.h"
#include "ui/plots/place_marker.h"
#include "ui/plots/stencil.h"
#include "ui/render/recording.h"
#include "ui/workbench/run_control.h"

namespace ionfront {
namespace {

bool hasStencil(const PlotInputs& inputs, const PlotChoice& plot) {
    return plot.kind == PlotKind::Map && inputs.shows(Overlay::Stencil);
}

Marks sightLineMarks(const PlotInputs& inputs, const PlotArea& area, const Style& style) {
    const double y = inputs.sight().height;
    const QLineF line(area.pixelOf({area.axes.x.range.clamp(0), y}),
                      area.pixelOf({area.axes.x.range.clamp(inputs.scenario().length()), y}));
    if (!area.axes.y.range.contains(y)) {
        return {};
    }
    return {LineMark{line, QPen(QColor(0, 0, 0, 60), 1.5 * style.lineWidth)},
            LineMark{line, QPen(QColor(255, 255, 255, 190), style.lineWidth / 2)}};
}

} // namespace

PlotInputs inputsAtTime(PlotInputs inputs, const FramePlan& plan, std::size_t time) {
    inputs.view.time = plan.times.at(time);
    if (plan.setup.stopped && !inputs.shows(Overlay::Stencil)) {
        inputs.run = partOf(inputs.run, inputs.view.time);
    }
    return inputs;
}

Chart frameChartOf(const PlotInputs& inputs, const PlotChoice& plot) {
    Chart chart = chartOf(inputs, {plot.kind, inputs.possible(plot.map)});
    chart.runs = {.pinned = "pinned: " + chart.runs.pinned};
    for (const Side side : chart.axes().sides()) {
        chart.axisOn(side).measure.paperSymbol.clear();
    }
    return chart;
}

bool changesWithTime(const FramePlan& plan, const PlotChoice& plot) {
    const PlotInfo& row = info(plot.kind);
    return row.follows == Follows::TimeCursor || (plan.setup.stopped && row.source != PlotSource::Scenario) ||
           (plot.kind == PlotKind::Map && plan.setup.view.overlays.contains(Overlay::Stencil));
}

std::optional<TimeCursor> cursorOverFrame(const PlotInputs& inputs, const PlotChoice& plot) {
    const bool hasCursor = !hasStencil(inputs, plot) && info(plot.kind).needs.metBy(inputs.scenario());
    return hasCursor ? timeCursorOf(inputs, plot) : std::nullopt;
}

Marks marksOverFrame(const PlotInputs& inputs, const FramePlan& plan, const PlotChoice& plot, const PlotArea& area) {
    const Style style = Recording::style();
    if (hasStencil(inputs, plot)) {
        return stencilMarks(inputs, area, style);
    }
    Marks marks;
    if (showsThePlane(inputs, plot) && showsSightLine(inputs.scenario(), plan.plots)) {
        marks = sightLineMarks(inputs, area, style);
    }
    const auto followsPlace = [](const PlotChoice& each) { return info(each.kind).follows == Follows::PlaceCursor; };
    if (showsThePlane(inputs, plot) && std::ranges::any_of(plan.plots, followsPlace)) {
        PlotInputs presenting = inputs; // The marker appears only if the view presents a history.
        presenting.view.presented = {nameOf(*std::ranges::find_if(plan.plots, followsPlace))};
        std::ranges::copy(placeMarker(presenting, area, style), std::back_inserter(marks));
    }
    return marks;
}

bool showsSightLine(const Scenario& scenario, const std::vector<PlotChoice>& plots) {
    const PlotInputs inputs = PlotInputs().unsolved(scenario);
    return std::ranges::any_of(plots, [&inputs](const PlotChoice& plot) { return showsThePlane(inputs, plot); }) &&
           std::ranges::any_of(plots, [](const PlotChoice& plot) { return info(plot.kind).along == Along::Space; });
}

} // namespace ionfront
