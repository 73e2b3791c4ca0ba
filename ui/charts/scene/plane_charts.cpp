#include "ui/charts/scene/plane_charts.h"

#include "core/analysis/sampling/mesh_cuts.h"
#include "core/io/csv.h"
#include "core/scenario/mesh_gas.h"
#include "ui/charts/model/auto_range.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/map_image.h"
#include "ui/charts/view/map_reader.h"
#include "ui/charts/view/tracks.h"
#include "ui/common/wording.h"

#include <future>

namespace ionfront {
namespace {

/// Returns a map of a value for each cell of a plane. `valuesOf` is called once, on the thread that first needs the
/// values.
Chart chartOfCells(const PlotInputs& inputs, const Mesh& grid, const Axis& bar, Colours colours,
                   std::function<Samples()> valuesOf) {
    const Scenario& scenario = inputs.scenario();
    const CutPlane plane = inputs.sight().plane;
    const QString upward = qt(nameOf(plane.up()));
    // A very thin slice still needs room for its axes.
    const double spare = std::max(scenario.length() / 5 - scenario.height(), 0.0) / 2;
    const double spareAcross = std::max(scenario.height() / 5 - scenario.length(), 0.0) / 2;
    Chart chart{.x = {lengthMeasure(scenario, plane.across()), {-spareAcross, scenario.length() + spareAcross}},
                .y = {AxisQuantity::like(scenario.placeUnit(), upward, upward), {-spare, scenario.height() + spare}},
                .right = bar,
                .square = true};
    const Interval across{0, scenario.length()};
    const Interval up{0, scenario.height()};
    const std::shared_future<ValueGrid> cells = std::async(std::launch::deferred, [=, valuesOf = std::move(valuesOf)] {
        return ValueGrid{valuesOf(), grid.columns, [=](double x) { return across.contains(x) ? grid.columnAt(x) : -1; },
                         [=](double y) { return up.contains(y) ? grid.rowAt(y) : -1; }};
    });
    chart.raster = {colours,
                    [=](QSize pixels, const ChartAxes& axes) { return gridImage(cells.get(), colours, axes, pixels); },
                    [=](Point at) { return cells.get().valueAt(at); }};
    chart.csv = [=, measures = std::array{chart.x.measure, chart.y.measure, bar.measure}] {
        CsvText text;
        std::ranges::for_each(measures,
                              [&text](const AxisQuantity& measure) { text.addText(measure.column.toStdString()); });
        text.endRow();
        for (int cell = 0; cell < std::ssize(cells.get().values); ++cell) {
            text.add(grid.centreOf(cell).x / measures[0].cgs);
            text.add(grid.centreOf(cell).y / measures[1].cgs);
            text.add(cells.get().values[cell] / measures[2].cgs);
            text.endRow();
        }
        return text.take();
    };
    return chart;
}

std::function<std::vector<Point>(const SampledRun&)> trackOf(double MeshTotals::* total) {
    return [total](const SampledRun& run) {
        return againstTime(run, [total](const StepSummary& summary) {
            return summary.meshTotals ? std::optional(*summary.meshTotals.*total) : std::nullopt;
        });
    };
}

/// Returns the ionised share of the plane that is shown, against time. That of a slice is among its totals.
std::vector<Point> planeTrack(const SampledRun& run, const CutPlane& plane) {
    if (!needsDepth.metBy(run.scenario())) {
        return trackOf(&MeshTotals::ionisedShare)(run);
    }
    std::vector<Point> points;
    for (int row = 0; run.sampledMesh && run.hasRow(row); ++row) {
        points.push_back({run.thinning().timeOf(row), ionisedShareOf(*run.sampledMesh, row, plane)});
    }
    return points;
}

Axis shareAxis(const QString& column, const QString& printed) {
    return {.measure = {"ionised share", "", column, 1, printed}, .range = {0, 1.04}, .holding = Holding::Never};
}

/// Returns the words that say which plane of a volume is meant, to follow a title. A slice needs none.
QString inWhichPlane(const PlotInputs& inputs) {
    const CutPlane plane = inputs.sight().plane;
    return needsDepth.metBy(inputs.scenario())
               ? " in the plane " + coordinateText(inputs.scenario(), plane.normal, plane.depth)
               : "";
}

} // namespace

Chart planeChart(const PlotInputs& inputs, const MapSettings& map) {
    const SampledRun& run = inputs.runAt(inputs.time());
    const int row = run.thinning().rowNearest(inputs.time());
    const std::shared_ptr<const SampledMesh> sampledMesh = run.hasRow(row) ? run.sampledMesh : nullptr;
    const std::shared_ptr<const SampledMesh> pinned = inputs.pinned ? inputs.pinned->sampledMesh : nullptr;
    const bool comparable = map.comparison == Comparison::None ||
                            (sampledMesh && pinned && pinned->mesh == sampledMesh->mesh &&
                             pinned->run.thinning() == run.thinning() && pinned->run.has(map.channel));
    const PlaneCells cells(sampledMesh ? sampledMesh->mesh : Mesh(), inputs.sight().plane);
    Chart chart = chartOfCells(inputs, cells.mesh(), colourBarOf(inputs, map), coloursOf(map), [=] {
        Samples values(sampledMesh && comparable && sampledMesh->run.has(map.channel) ? cells.mesh().size() : 0);
        if (!values.empty()) {
            const std::optional<SampledRun> other = pinned ? std::optional(pinned->run) : std::nullopt;
            std::ranges::generate(values, [reader = MapReader(sampledMesh->run, map, other), row, cells,
                                           cell = 0]() mutable { return reader.at(row, cells[cell++]); });
        }
        return values;
    });
    chart.title =
        titleOf(inputs, map.channel) + inWhichPlane(inputs) + " at " + momentText(inputs.scenario(), inputs.time());
    chart.notice = !sampledMesh  ? "Not computed at this time"
                   : !comparable ? "The pinned run needs the same grid and this field"
                                 : "";
    return chart;
}

Chart ionisationTimeChart(const PlotInputs& inputs) {
    const SampledRun& run = inputs.whole();
    const Axis time = timeAxisOf(inputs);
    const Axis bar{.measure = AxisQuantity::in(inputs.scenario().timeUnit(), "t", "ionised_at").printedAs("t_{ion}"),
                   .range = time.range,
                   .otherRange = time.otherRange,
                   .holding = Holding::Never};
    const PlaneCells cells(run.sampledMesh ? run.sampledMesh->mesh : Mesh(), inputs.sight().plane);
    Chart chart =
        chartOfCells(inputs, cells.mesh(), bar, Colours::GlowReversed,
                     [sampledMesh = run.sampledMesh, cells, until = run.thinning().timeOf(run.lastRow()) * (1 + 1e-6)] {
                         Samples times;
                         for (int cell = 0; sampledMesh && cell < cells.mesh().size(); ++cell) {
                             const float arrival = sampledMesh->arrivals[cells[cell]];
                             times.push_back(arrival > until ? NAN : arrival);
                         }
                         return times;
                     });
    chart.title = "When ionised" + inWhichPlane(inputs);
    chart.raster.value().hatched = true;
    return chart;
}

Chart ionisedAreaChart(const PlotInputs& inputs) {
    Chart chart{.title = "Ionised share" + (inWhichPlane(inputs).isEmpty() ? " of the plane" : inWhichPlane(inputs)),
                .x = timeAxisOf(inputs),
                .y = shareAxis("ionised_area", "x_{HII} (by area)")};
    addWithPinned(chart, inputs, {"by area", {}, {Ink::Purple}, Legend::Unlisted},
                  [plane = inputs.sight().plane](const SampledRun& run) { return planeTrack(run, plane); });
    chart.caveat = qt(planeCaveat(inputs.scenario()));
    return chart;
}

Chart ionisedVolumeChart(const PlotInputs& inputs) {
    Chart chart{.title = "Ionised share", .x = timeAxisOf(inputs), .y = shareAxis("ionised_share", "x_{HII}")};
    chart.add({"in the plane",
               planeTrack(inputs.whole(), inputs.sight().plane),
               {Ink::Light, Stroke::Solid, Marker::Square}});
    if (inputs.whole().runInfo->densest > 1.01 * inputs.whole().runInfo->meanDensity) { // Else it is the next curve.
        chart.add(
            {"by mass", trackOf(&MeshTotals::ionisedMass)(inputs.whole()), {Ink::Gas, Stroke::Thin, Marker::Circle}});
    }
    addWithPinned(chart, inputs, {"by volume", {}, {Ink::Purple}}, trackOf(&MeshTotals::ionisedShare));
    return chart;
}

Chart medianLightChart(const PlotInputs& inputs) {
    Chart chart{.title = "Median light in the " + qt(geometryOf(inputs.scenario()).words.whole),
                .x = timeAxisOf(inputs)};
    addWithPinned(chart, inputs, {"median", {}, {Ink::Light}, Legend::Unlisted}, trackOf(&MeshTotals::medianLight));
    fitLinear(chart, AxisQuantity::in(Unit::PerSquareCentimetreSecond, "I", "median_I").printedAs("median I"));
    return chart;
}

/// This uses marching squares, between the centres of the cells.
std::vector<Point> frontsIn(const SampledMesh& sampledMesh, int row, const CutPlane& plane) {
    const PlaneCells cells(sampledMesh.mesh, plane);
    const Mesh& grid = cells.mesh();
    const auto excess = [&](int cell) { return sampledMesh.neutralFraction(row, cells[cell]) - 0.5; };
    std::vector<Point> lines;
    for (int cell = 0; cell + grid.columns < grid.size(); ++cell) {
        const std::array corners{cell, cell + 1, cell + 1 + grid.columns, cell + grid.columns, cell};
        for (std::size_t side = 0; side < 4 && (cell + 1) % grid.columns != 0; ++side) {
            const double from = excess(corners.at(side));
            if (const double to = excess(corners.at(side + 1)); (from < 0) != (to < 0)) {
                const Point start = grid.centreOf(corners.at(side));
                const Point end = grid.centreOf(corners.at(side + 1));
                lines.push_back(
                    {std::lerp(start.x, end.x, from / (from - to)), std::lerp(start.y, end.y, from / (from - to))});
            }
            if (lines.size() % 3 == 2) {
                lines.push_back(gap);
            }
        }
    }
    return lines;
}

} // namespace ionfront
