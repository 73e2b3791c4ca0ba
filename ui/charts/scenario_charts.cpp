#include "ui/charts/scenario_charts.h"

#include "core/scenario/density.h"
#include "core/scenario/geometry.h"
#include "core/scenario/schedule.h"
#include "core/scenario/sources.h"
#include "ui/charts/field_scales.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

constexpr int curvePoints = 400;

std::vector<Point> densityCurve(const Scenario& scenario) {
    const double spacing = scenario.length() / curvePoints;
    std::vector<Point> points;
    points.reserve(curvePoints + scenario.gas.clumps.size());
    for (int i = 0; i < curvePoints; ++i) {
        points.push_back({(i + 0.5) * spacing, meanDensity(scenario.gas, {i * spacing, (i + 1) * spacing})});
    }
    for (const Clump& clump : scenario.gas.clumps) { // a thin clump still reaches its peak
        if (Interval{0, scenario.length()}.contains(clump.centre.cgs())) {
            points.push_back({clump.centre.cgs(), densityAt(scenario.gas, clump.centre.cgs())});
        }
    }
    std::ranges::sort(points, {}, &Point::x);
    return points;
}

/// The brightness against time: pulse by pulse, or as means where it varies or flickers too fast to draw.
std::vector<Point> outlineOf(const Scenario& scenario, const Source& source) {
    constexpr std::size_t mostPulses = 300;
    const Interval run{0, scenario.duration()};
    const double brightness = brightnessOf(scenario, source).cgs();
    const std::vector<Interval> pulses = pulsesWithin(source, run, mostPulses);
    std::vector<Point> points;
    if (source.lightCurve.empty() && pulses.size() < mostPulses) {
        for (const Interval pulse : pulses) {
            points.insert(points.end(),
                          {{pulse.from, 0}, {pulse.from, brightness}, {pulse.to, brightness}, {pulse.to, 0}});
        }
        return points;
    }
    for (int i = 0; i < curvePoints; ++i) {
        const Interval part{run.to * i / curvePoints, run.to * (i + 1) / curvePoints};
        points.push_back({part.middle(), meanBrightness(scenario, source, part)});
    }
    return points;
}

QString placeOf(const Scenario& scenario, const Source& source) {
    if (!sourcesCanMove(scenario)) {
        return "at the centre";
    }
    if (const auto* const inside = std::get_if<Quantity>(&source.position)) {
        return "at " + qt(prettyText(*inside));
    }
    return std::get<Edge>(source.position) == Edge::Left ? "from the left" : "from the right";
}

/// The source's first bar, up to where another bar has a handle.
Interval roomForLabel(const Scenario& scenario, const Source& source) {
    Interval room = firstPulse(scenario, source);
    for (const Source& other : scenario.sources) {
        const Interval bar = firstPulse(scenario, other);
        for (const double time : {bar.from, bar.middle(), bar.to}) {
            if (&other != &source && time > room.from + scenario.duration() / 10) {
                room.to = std::min(room.to, time);
            }
        }
    }
    return room;
}

} // namespace

Chart densityChart(const Scenario& scenario) {
    const std::vector<Point> curve = densityCurve(scenario);
    const auto [thinnest, densest] = std::ranges::minmax(curve, {}, &Point::y);
    const double top = densest.y > 1e-30 ? densest.y : 1e-4;
    const double ambient = scenario.gas.ambient.cgs();
    const double bottom = std::max(ambient > 0 ? std::min(ambient, top) : thinnest.y, top * 1e-8);
    return {.title = "Gas",
            .x = {lengthMeasure(scenario), {0, scenario.length()}},
            .y = {AxisQuantity::in(Unit::PerCubicCentimetre, "N", "Ntot"), decadesAround({bottom / 3, top * 3}),
                  Scale::Logarithmic},
            .curves = {
                {"ambient", {{0, ambient}, {scenario.length(), ambient}}, {Ink::Gas, Stroke::Thin}, Legend::Unlisted},
                {"all hydrogen", curve, {Ink::Gas, Stroke::Solid, Marker::None, Fill::Tint}, Legend::Unlisted}}};
}

Chart scheduleChart(const Scenario& scenario) {
    const Quantity typical = brightnessOf(scenario, Source{});
    Chart chart{.title = "Sources", .x = {timeMeasure(scenario), {0, scenario.duration()}}};
    std::vector<double> levels;
    for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
        const Source& source = scenario.sources[i];
        const double brightness = brightnessOf(scenario, source).cgs();
        const QString name = QString("Source %1").arg(i + 1);
        chart.add({name,
                   outlineOf(scenario, source),
                   {Ink::Light, Stroke::Solid, Marker::None, Fill::Tint},
                   Legend::Unlisted});
        if (brightness > 1e-30) {
            levels.insert(levels.end(), {brightness, brightness * std::max(source.lightCurve.largest(), 1.0)});
            chart.labels.push_back({roomForLabel(scenario, source),
                                    brightness,
                                    {name + ", " + placeOf(scenario, source), name, QString::number(i + 1)}});
        }
    }
    if (levels.empty()) {
        levels.push_back(typical.cgs());
    }
    const auto [faintest, brightest] = std::ranges::minmax(levels);
    const QString symbol = qt(geometryOf(scenario).brightnessSymbol);
    chart.y = {AxisQuantity::in(typical.unit, symbol, symbol), decadesAround({faintest / 20, brightest * 3}),
               Scale::Logarithmic};
    chart.notice = scenario.sources.empty() ? "There is no source, so the gas stays dark." : "";
    return chart;
}

Interval firstPulse(const Scenario& scenario, const Source& source) {
    const Interval run{0, scenario.duration()};
    return {run.clamp(source.on.cgs()), source.off ? run.clamp(source.off->cgs()) : run.to};
}

} // namespace ionfront
