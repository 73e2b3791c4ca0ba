#include "ui/charts/scene/plane_charts.h"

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
Chart chartOfCells(const Scenario& scenario, const Mesh& grid, const Axis& bar, Colours colours,
                   std::function<Samples()> valuesOf) {
    const double spare =
        // A very thin slice still needs room for its axes.
        std::max(scenario.length() / 5 - scenario.height(), 0.0) / 2;
    const double spareAcross = std::max(scenario.height() / 5 - scenario.length(), 0.0) / 2;
    Chart chart{.x = {lengthMeasure(scenario), {-spareAcross, scenario.length() + spareAcross}},
                .y = {AxisQuantity::like(scenario.placeUnit(), "y", "y"), {-spare, scenario.height() + spare}},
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

Chart chartOfTotals(const PlotInputs& inputs, const QString& title, Curve curve, double MeshTotals::* total) {
    Chart chart{.title = title, .x = timeAxisOf(inputs)};
    addWithPinned(chart, inputs, std::move(curve), [total](const SampledRun& run) {
        return againstTime(run, [total](const StepSummary& summary) {
            return summary.meshTotals ? std::optional(*summary.meshTotals.*total) : std::nullopt;
        });
    });
    return chart;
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
    Chart chart = chartOfCells(
        inputs.scenario(), sampledMesh ? sampledMesh->mesh : Mesh(), colourBarOf(inputs, map), coloursOf(map), [=] {
            Samples values(sampledMesh && comparable && sampledMesh->run.has(map.channel) ? sampledMesh->mesh.size()
                                                                                          : 0);
            if (!values.empty()) {
                const std::optional<SampledRun> other = pinned ? std::optional(pinned->run) : std::nullopt;
                std::ranges::generate(values, [reader = MapReader(sampledMesh->run, map, other), row,
                                               cell = 0]() mutable { return reader.at(row, cell++); });
            }
            return values;
        });
    chart.title = titleOf(inputs, map.channel) + " at " + momentText(inputs.scenario(), inputs.time());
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
    Chart chart =
        chartOfCells(inputs.scenario(), run.sampledMesh ? run.sampledMesh->mesh : Mesh(), bar, Colours::GlowReversed,
                     [sampledMesh = run.sampledMesh, until = run.thinning().timeOf(run.lastRow()) * (1 + 1e-6)] {
                         Samples times = sampledMesh ? sampledMesh->arrivals : Samples();
                         std::ranges::replace_if(times, [until](float each) { return each > until; }, NAN);
                         return times;
                     });
    chart.title = "When ionised";
    chart.raster.value().hatched = true;
    return chart;
}

Chart ionisedAreaChart(const PlotInputs& inputs) {
    Chart chart = chartOfTotals(inputs, "Ionised share of the plane", {"by area", {}, {Ink::Purple}, Legend::Unlisted},
                                &MeshTotals::ionisedShare);
    chart.y = {.measure = {"ionised share", "", "ionised_area", 1, "x_{HII} (by area)"},
               .range = {0, 1.04},
               .holding = Holding::Never};
    chart.caveat = qt(planeCaveat(inputs.scenario()));
    return chart;
}

Chart medianLightChart(const PlotInputs& inputs) {
    Chart chart = chartOfTotals(inputs, "Median light in the plane", {"median", {}, {Ink::Light}, Legend::Unlisted},
                                &MeshTotals::medianLight);
    fitLinear(chart, AxisQuantity::in(Unit::PerSquareCentimetreSecond, "I", "median_I").printedAs("median I"));
    return chart;
}

/// This uses marching squares, between the centres of the cells.
std::vector<Point> frontsIn(const SampledMesh& sampledMesh, int row) {
    const Mesh& grid = sampledMesh.mesh;
    const Samples& neutral = sampledMesh.run.rows.at(row)->neutral;
    const auto excess = [&](int cell) {
        return neutral[cell] / std::max(sampledMesh.run.density(row, cell), 1e-300) - 0.5;
    };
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
