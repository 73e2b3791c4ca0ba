#include "core/io/csv.h"
#include "ui/charts/field_charts.h"
#include "ui/charts/field_scales.h"
#include "ui/charts/map_image.h"
#include "ui/charts/pane_reader.h"
#include "ui/charts/tracks.h"
#include "ui/common/wording.h"

#include <numbers>

namespace ionfront {
namespace {

QString titleWithSymbol(const Scene& scene, const Pane& pane) {
    return (titleOf(scene, pane) + " " +
            (pane.comparison == Comparison::None && !pane.channel.group ? nameOf(pane.channel.field).symbol : ""))
        .trimmed();
}

std::string mapCsv(const Scene& scene, const Pane& pane, const Chart& chart) {
    const PaneReader reader(scene.run, pane, scene.pinned);
    const Thinning& thinning = scene.run.thinning();
    CsvText text;
    for (const Axis* const axis : {&chart.y, &chart.x, &chart.right.value()}) {
        text.addText(axis->measure.column.toStdString());
    }
    text.endRow();
    for (int row = 0; reader.possible() && scene.run.hasRow(row); ++row) {
        for (int column = 0; column < thinning.columns(); ++column) {
            text.add(thinning.timeOf(row) / chart.y.measure.cgs);
            text.add(thinning.spanOf(column).middle() / chart.x.measure.cgs);
            text.add(reader.at(row, column) / chart.right->measure.cgs);
            text.endRow();
        }
    }
    return text.take();
}

void addTracks(Chart& chart, const Scene& scene, Field field) {
    if (scene.shows(Overlay::Front)) {
        const auto addFront = [&](Species species, const QString& name, Stroke stroke) {
            addWithPinned(chart, scene, {name, {}, {Ink::OnMap, stroke}},
                          [species](const Picture& picture) { return frontTrack(picture, species); });
        };
        if (field < Field::HeliumI) {
            addFront(Species::Hydrogen, "half ionised", Stroke::Solid);
        }
        if (field == Field::HeliumI || field == Field::HeliumII) {
            addFront(Species::HeliumI, "He I front", Stroke::Solid);
        }
        if (field == Field::HeliumII || field == Field::HeliumIII) {
            addFront(Species::HeliumIII, "He III front", Stroke::Dotted);
        }
    }
    if (scene.shows(Overlay::FastestChange) && field == Field::RateOfChange) {
        chart.add({"fastest change", fastestChangeTrack(scene.whole()), {Ink::OnMap, Stroke::Dotted}});
    }
    if (scene.shows(Overlay::Exact) && (field == Field::NeutralDensity || field == Field::NeutralFraction)) {
        chart.add({scene.scenario().spherical() ? "Strömgren growth" : "exact front",
                   exactTrack(scene.run),
                   {Ink::OnMap, Stroke::Dotted}});
    }
    if (scene.shows(Overlay::LightCone)) {
        chart.add({"light cone", lightCone(scene.scenario()), {Ink::OnMap, Stroke::DashDot}});
    }
    for (Curve& curve : chart.curves) {
        std::ranges::for_each(curve.points,
                              [](Point& point) { point = std::isnan(point.y) ? gap : Point{point.y, point.x}; });
    }
}

std::vector<Point> circleOf(double radius) {
    constexpr int corners = 120;
    std::vector<Point> points;
    for (int i = 0; i <= corners; ++i) {
        const double angle = 2 * std::numbers::pi * i / corners;
        points.push_back({radius * std::cos(angle), radius * std::sin(angle)});
    }
    return points;
}

} // namespace

Chart mapChart(const Scene& scene, const Pane& pane) {
    Chart chart{.x = xAxisOf(scene), .y = timeAxisOf(scene), .right = axisOf(scene, pane)};
    const Colours colours = coloursOf(pane);
    const auto kept = std::make_shared<const Scene>(scene);
    const bool possible = PaneReader(scene.run, pane, scene.pinned).possible();
    chart.title = titleWithSymbol(scene, pane);
    chart.raster = {
        colours, [=](QSize pixels, const Axis& bar) { return mapImage(*kept, pane, colours, bar, pixels); },
        !scene.run.complete() || !possible ||
            (pane.comparison != Comparison::None && scene.pinned->thinning().grid() != scene.run.thinning().grid())};
    chart.csv = [=, axes = Chart{.x = chart.x, .y = chart.y, .right = chart.right}] {
        return mapCsv(*kept, pane, axes);
    };
    chart.notice = !possible && scene.run.has(pane.channel) ? "The pinned run does not have this" : "";
    if (!scene.shows(Overlay::Stencil)) {
        addTracks(chart, scene, pane.channel.field);
    }
    return chart;
}

Chart bubbleChart(const Scene& scene, const Pane& pane) {
    const Scenario& scenario = scene.scenario();
    const double radius = scene.view.xZoom.to * scenario.length();
    const auto across = [&](const char* symbol) {
        return Axis{Measure::in(scenario.lengthUnit(), symbol, symbol), {-radius, radius}};
    };
    Chart chart{.x = across("x"), .y = across("y"), .right = axisOf(scene, pane), .square = true};
    const Colours colours = coloursOf(pane);
    const std::vector<Point> profile =
        PaneReader(scene.pictureAt(scene.time()), pane, scene.pinned).profile(scene.time());
    chart.title = titleWithSymbol(scene, pane) + " at " + qt(scenario.timeText(scene.time()));
    chart.raster = {colours,
                    [=](QSize pixels, const Axis& bar) { return roundImage(profile, radius, colours, bar, pixels); }};
    chart.csv = [cut = Chart{.x = xAxisOf(scene), .y = *chart.right, .curves = {{chart.title, profile}}}] {
        return cut.csvText();
    };
    chart.notice = profile.empty() ? "Not computed at this time" : "";
    if (const std::optional<StromgrenSphere> sphere = StromgrenSphere::of(scenario);
        sphere && scene.shows(Overlay::Exact)) {
        chart.add({"Strömgren radius", circleOf(sphere->radius), {Ink::OnMap, Stroke::DashDot}});
    }
    return chart;
}

} // namespace ionfront
