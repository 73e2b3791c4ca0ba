#include "ui/charts/plots/scenario_charts.h"

#include "core/scenario/density.h"
#include "core/scenario/geometry.h"
#include "core/scenario/schedule.h"
#include "core/scenario/sources.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/tracks.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

constexpr int curvePoints = 400;

/// Divides x or t into equal parts, and the zoomed range into as many finer ones.
std::vector<Interval> partsOf(const Axis& shown) {
    const double end = shown.whole.value().to;
    std::vector<double> edges;
    for (int i = 0; i <= curvePoints; ++i) {
        if (const double edge = end * i / curvePoints; !shown.range.contains(edge)) {
            edges.push_back(edge);
        }
        edges.push_back(shown.valueAt(1.0 * i / curvePoints));
    }
    std::ranges::sort(edges);
    std::vector<Interval> parts;
    for (std::size_t i = 1; i < edges.size(); ++i) {
        if (edges[i] - edges[i - 1] > 1e-12 * edges[i]) {
            parts.push_back({edges[i - 1], edges[i]});
        }
    }
    return parts;
}

std::vector<Point> densityCurve(const Scenario& scenario, const Axis& shown) {
    std::vector<Point> points;
    for (const Interval part : partsOf(shown)) {
        points.push_back({part.middle(), meanDensity(scenario.gas, part)});
    }
    for (const Clump& clump : scenario.gas.clumps) { // These points let a thin clump reach its peak.
        if (Interval{0, scenario.length()}.contains(clump.centre.cgs())) {
            points.push_back({clump.centre.cgs(), densityAt(scenario.gas, clump.centre.cgs())});
        }
    }
    std::ranges::sort(points, {}, &Point::x);
    return points;
}

/// Returns the range from the ambient density to the peak.
Interval densitiesOf(const Scenario& scenario, const std::vector<Point>& curve) {
    const auto [thinnest, densest] = std::ranges::minmax(curve, {}, &Point::y);
    const double top = densest.y > 1e-30 ? densest.y : 1e-4;
    const double ambient = scenario.gas.ambient.cgs();
    return {std::max(ambient > 0 ? std::min(ambient, top) : thinnest.y, top * 1e-8), top};
}

/// Returns a source's brightness against time: pulse by pulse, or as means where it varies or flickers too fast to
/// draw.
std::vector<Point> outlineOf(const Scenario& scenario, const Source& source, const Axis& shown) {
    constexpr std::size_t mostPulses = 300;
    const Interval run{0, scenario.duration()};
    const double brightness = brightnessOf(scenario, source).cgs();
    const std::vector<Interval> pulses = pulsesWithin(source, run, mostPulses);
    std::vector<Point> points;
    if (source.curve().empty() && pulses.size() < mostPulses) {
        for (const Interval pulse : pulses) {
            points.insert(points.end(),
                          {{pulse.from, 0}, {pulse.from, brightness}, {pulse.to, brightness}, {pulse.to, 0}});
        }
        return points;
    }
    for (const Interval part : partsOf(shown)) {
        points.push_back({part.middle(), meanBrightness(scenario, source, part)});
    }
    return points;
}

QString placeText(const Scenario& scenario, const Source& source) {
    if (usesCatalogue(scenario, source)) {
        return QString("%1 points").arg(source.catalogue.entries().size());
    }
    if (followsHaloes(scenario, source)) {
        return "in haloes";
    }
    if (!sourcesCanMove(scenario)) {
        return "at the centre";
    }
    if (const auto* const inside = std::get_if<Quantity>(&source.position)) {
        return "at " + qt(prettyText(*inside));
    }
    return std::get<Edge>(source.position) == Edge::Left ? "from the left" : "from the right";
}

/// Returns the stretch of a source's first bar that is free of other bars' handles.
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

Chart densityChart(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    Chart chart{.title = scenario.expands() ? "Gas at the start" : "Gas", .x = xAxisOf(inputs)};
    const Axis shown = inputs.view.adjustments.appliedTo(chart.x);
    const double ambient = scenario.gas.ambient.cgs();
    const Curve all{"all hydrogen",
                    densityCurve(scenario, shown),
                    {Ink::Gas, Stroke::Solid, Marker::None, Fill::Tint},
                    Legend::Unlisted};
    chart.curves = {
        {"ambient", {{0, ambient}, {scenario.length(), ambient}}, {Ink::Gas, Stroke::Thin}, Legend::Unlisted}, all};
    Interval densities = densitiesOf(scenario, all.points);
    if (inputs.pinned && inputs.pinned->scenario().gas != scenario.gas) {
        const Scenario& pinned = inputs.pinned->scenario();
        std::vector<Point> points = densityCurve(pinned, shown);
        densities = densities.joinedWith(densitiesOf(pinned, points));
        std::erase_if(points, [&pinned](Point point) { return point.x > pinned.length(); });
        chart.add(pinnedTwin(all, points));
    }
    chart.y = {AxisQuantity::in(Unit::PerCubicCentimetre, "N", "Ntot"),
               decadesAround({densities.from / 3, densities.to * 3}), Scale::Logarithmic};
    return chart;
}

Chart scheduleChart(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    const GeometryInfo& beam = scheduledBeam(scenario);
    const Quantity typical = Source{}.*beam.brightness;
    Chart chart{.title = "Sources", .x = timeAxisOf(inputs)};
    std::vector<double> levels;
    for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
        const Source& source = scenario.sources[i];
        if (&beamOf(scenario, source) != &beam) {
            chart.caveat = "Plane waves have a flux, and are not drawn beside rates.";
            continue;
        }
        const double brightness = brightnessOf(scenario, source).cgs();
        const QString name = QString("Source %1").arg(i + 1);
        chart.add({name,
                   outlineOf(scenario, source, inputs.view.adjustments.appliedTo(chart.x)),
                   {Ink::Light, Stroke::Solid, Marker::None, Fill::Tint},
                   Legend::Unlisted});
        if (brightness > 1e-30) {
            levels.insert(levels.end(), {brightness, brightness * std::max(source.curve().largest(), 1.0)});
            chart.labels.push_back(
                {roomForLabel(scenario, source), brightness,
                 scenario.sources.size() > fewSources
                     ? QStringList()
                     : QStringList{name + ", " + placeText(scenario, source), name, QString::number(i + 1)}});
        }
    }
    // A flux cannot be drawn beside a rate.
    if (const Scenario& pinned = inputs.pinned ? inputs.pinned->scenario() : scenario;
        pinned.sources != scenario.sources && pinned.domain.geometry == scenario.domain.geometry) {
        for (std::size_t i = 0; i < pinned.sources.size(); ++i) {
            if (&beamOf(pinned, pinned.sources[i]) != &beam) {
                continue;
            }
            chart.add(pinnedTwin({QString("Source %1").arg(i + 1), {}, {Ink::Light}},
                                 outlineOf(pinned, pinned.sources[i], inputs.view.adjustments.appliedTo(chart.x))));
            if (const double peak = peakBrightness(pinned, pinned.sources[i]); peak > 1e-30) {
                levels.push_back(peak);
            }
        }
    }
    if (levels.empty()) {
        levels.push_back(typical.cgs());
    }
    const auto [faintest, brightest] = std::ranges::minmax(levels);
    const QString symbol = qt(beam.brightnessSymbol);
    chart.y = {AxisQuantity::in(typical.unit, symbol, symbol), decadesAround({faintest / 20, brightest * 5}),
               Scale::Logarithmic};
    chart.notice = scenario.sources.empty() ? "There is no source, so the gas stays dark." : "";
    return chart;
}

const GeometryInfo& scheduledBeam(const Scenario& scenario) {
    const auto isWave = [&](const Source& source) { return &beamOf(scenario, source) != &geometryOf(scenario); };
    return !scenario.sources.empty() && std::ranges::all_of(scenario.sources, isWave)
               ? beamOf(scenario, scenario.sources.front())
               : geometryOf(scenario);
}

Interval firstPulse(const Scenario& scenario, const Source& source) {
    const Interval run{0, scenario.duration()};
    return {run.clamp(source.on.cgs()), source.off ? run.clamp(source.off->cgs()) : run.to};
}

} // namespace ionfront
