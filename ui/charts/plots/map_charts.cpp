#include "core/io/csv.h"
#include "core/scenario/geometry.h"
#include "ui/charts/plots/field_charts.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/map_image.h"
#include "ui/charts/view/map_reader.h"
#include "ui/charts/view/overlays.h"
#include "ui/charts/view/tracks.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

QString titleWithSymbol(const PlotInputs& inputs, const MapSettings& map) {
    const bool plain = map.comparison == Comparison::None && !map.channel.group;
    return (titleOf(inputs, map.channel) + " " + (plain ? qt(info(map.channel.field).symbol) : "")).trimmed();
}

std::string mapCsv(const PlotInputs& inputs, const MapSettings& map, const Chart& chart) {
    const MapReader reader(inputs.run, map, inputs.pinned);
    const Thinning& thinning = inputs.run.thinning();
    CsvText text;
    for (const Axis* const axis : {&chart.y, &chart.x, &chart.right.value()}) {
        text.addText(axis->measure.column.toStdString());
    }
    text.endRow();
    for (int row = 0; reader.possible() && inputs.run.hasRow(row); ++row) {
        for (int column = 0; column < thinning.columns(); ++column) {
            text.add(thinning.timeOf(row) / chart.y.measure.cgs);
            text.add(thinning.spanOf(column).middle() / chart.x.measure.cgs);
            text.add(reader.at(row, column) / chart.right->measure.cgs);
            text.endRow();
        }
    }
    return text.take();
}

double valueOnMap(const PlotInputs& inputs, const MapSettings& map, Point at) {
    const Thinning& thinning = inputs.run.thinning();
    const MapReader reader(inputs.run, map, inputs.pinned);
    const int row = thinning.rowHolding(at.y);
    return reader.possible() && inputs.run.hasRow(row) && !inputs.shows(Overlay::Stencil)
               ? reader.at(row, thinning.columnAt(at.x))
               : NAN;
}

/// Returns whether the gas changes in so thin a ridge that a line along the front would hide it.
bool frontIsSharp(const SampledRun& run) {
    constexpr int times = 7;
    const MapReader change(run, {{Field::RateOfChange}}, std::nullopt);
    int sharp = 0;
    for (int i = 1; i <= times; ++i) {
        const std::vector<Point> profile = change.profile(run.scenario().duration() * i / (times + 1));
        const double peak = profile.empty() ? 0 : std::ranges::max(profile, {}, &Point::y).y;
        const auto inRidge = std::ranges::count_if(profile, [peak](Point point) { return point.y >= peak / 100; });
        sharp += 10 * inRidge < std::ssize(profile) ? 1 : 0;
    }
    return 2 * sharp > times;
}

void addTracks(Chart& chart, const PlotInputs& inputs, Field field) {
    const bool beads = field == Field::RateOfChange && frontIsSharp(inputs.whole());
    if (inputs.shows(Overlay::Front)) {
        for (const Species species : info(field).fronts) {
            // White shows better on a map than hydrogen's blue.
            const FrontGroup all = allFrontsOf(inputs.scenario(), species);
            addWithPinned(chart, inputs,
                          species == Species::Hydrogen
                              ? Curve{"half ionised", {}, {Ink::OnMap, beads ? Stroke::Beads : Stroke::Solid}}
                              : Curve{.name = all.name, .look = all.look, .ownLabel = all.label + " front"},
                          [&all](const SampledRun& run) { return frontTrack(run, all); });
        }
    }
    if (inputs.shows(Overlay::FastestChange) && field == Field::RateOfChange) {
        chart.add({"fastest change", fastestChangeTrack(inputs.whole()),
                   beads ? CurveStyle{Ink::Light, Stroke::Beads} : CurveStyle{Ink::OnMap, Stroke::Dotted}});
    }
    if (inputs.shows(Overlay::Exact) && (field == Field::NeutralDensity || field == Field::NeutralFraction)) {
        chart.add({qt(closedFormName(inputs.scenario(), &GeometryInfo::Words::closedFormTrack)),
                   exactTrack(inputs.run),
                   {Ink::OnMap, Stroke::Dotted}});
    }
    if (inputs.shows(Overlay::LightCone)) {
        chart.add(lightCone(inputs.scenario(), Ink::OnMap));
    }
    for (Curve& curve : chart.curves) {
        std::ranges::for_each(curve.points,
                              [](Point& point) { point = std::isnan(point.y) ? gap : Point{point.y, point.x}; });
    }
}

} // namespace

Chart mapChart(const PlotInputs& inputs, const MapSettings& map) {
    Chart chart{.x = xAxisOf(inputs), .y = timeAxisOf(inputs), .right = colourBarOf(inputs, map)};
    const Colours colours = coloursOf(map);
    const auto kept = std::make_shared<const PlotInputs>(inputs);
    const bool possible = MapReader(inputs.run, map, inputs.pinned).possible();
    chart.title = titleWithSymbol(inputs, map);
    chart.raster = {
        colours, [=](QSize pixels, const ChartAxes& axes) { return mapImage(*kept, map, colours, axes, pixels); },
        [=](Point at) { return valueOnMap(*kept, map, at); },
        !inputs.run.complete() || !possible ||
            (map.comparison != Comparison::None && inputs.pinned->thinning().grid() != inputs.run.thinning().grid())};
    chart.csv = [=, axes = Chart{.x = chart.x, .y = chart.y, .right = chart.right}] {
        return mapCsv(*kept, map, axes);
    };
    chart.notice = !possible && inputs.run.has(map.channel) ? "The pinned run does not have this" : "";
    if (!inputs.shows(Overlay::Stencil)) {
        addTracks(chart, inputs, map.channel.field);
    }
    return chart;
}

Chart bubbleChart(const PlotInputs& inputs, const MapSettings& map) {
    const Scenario& scenario = inputs.scenario();
    const double radius = inputs.view.adjustments.appliedTo(xAxisOf(inputs)).range.to;
    const auto across = [&](const char* symbol) {
        return Axis{AxisQuantity::like(scenario.placeUnit(), symbol, symbol), {-radius, radius}};
    };
    Chart chart{.x = across("x"), .y = across("y"), .right = colourBarOf(inputs, map), .square = true};
    const Colours colours = coloursOf(map);
    const std::vector<Point> profile =
        MapReader(inputs.runAt(inputs.time()), map, inputs.pinned).profile(inputs.time());
    chart.title = titleOf(inputs, map.channel) + " at " + qt(scenario.timeText(inputs.time()));
    const RoundProfile round{profile, scenario.length()};
    chart.raster = {colours,
                    [=](QSize pixels, const ChartAxes& axes) { return roundImage(round, colours, axes, pixels); },
                    [round](Point at) { return round.valueAt(std::hypot(at.x, at.y)); }};
    chart.csv = [cut = Chart{.x = xAxisOf(inputs), .y = *chart.right, .curves = {{chart.title, profile}}}] {
        return cut.csvText();
    };
    chart.notice = profile.empty() ? "Not computed at this time" : "";
    if (const std::optional<StromgrenSphere> sphere = StromgrenSphere::of(scenario);
        sphere && inputs.shows(Overlay::Exact)) {
        chart.add({"Strömgren radius", circleOf(sphere->radius), {Ink::OnMap, Stroke::DashDot}});
    }
    return chart;
}

} // namespace ionfront
