#include "ui/charts/plots/front_charts.h"

#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "ui/charts/model/auto_range.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/overlays.h"
#include "ui/charts/view/tracks.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

constexpr CurveStyle fastestLook{Ink::Purple, Stroke::Thin};

QString whyNoFront(const SampledRun& run) {
    const auto hasFront = [](const auto& row) { return row->summary.firstFront().has_value(); };
    if (!run.complete() || std::ranges::any_of(run.rows, hasFront)) {
        return {};
    }
    if (run.measurements && run.measurements->frontSpeed) {
        return "The front crosses the gas within one step. A shorter run shows it.";
    }
    const bool ionised = run.measurements && run.measurements->arrival;
    return ionised ? "No front: the gas is ionised everywhere at once"
                   : "No front: the neutral fraction nowhere passes one half";
}

} // namespace

Chart frontChart(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    Chart chart{.title = qt(geometryOf(scenario).words.frontPosition),
                .x = timeAxisOf(inputs),
                .y = xAxisOf(inputs),
                .notice = whyNoFront(inputs.whole())};
    if (inputs.shows(Overlay::FastestChange) && !scenario.hasHelium()) {
        chart.add({"fastest change", fastestChangeTrack(inputs.whole()), fastestLook});
    }
    for (const Species species : allSpecies) {
        for (const FrontGroup& group : frontGroupsOf(inputs.whole(), species)) {
            addWithPinned(chart, inputs, {.name = group.name, .look = group.look, .ownLabel = group.label},
                          [&group](const SampledRun& run) { return frontTrack(run, group); });
        }
    }
    if (inputs.shows(Overlay::Exact)) {
        chart.add({qt(closedFormName(scenario, &GeometryInfo::Words::closedFormCurve)),
                   exactTrack(inputs.run),
                   {Ink::Strong, Stroke::Dotted}});
        if (const std::optional<StromgrenSphere> sphere = StromgrenSphere::of(scenario);
            sphere && sphere->radius <= scenario.length()) {
            chart.add({"Strömgren radius",
                       {{0, sphere->radius}, {scenario.duration(), sphere->radius}},
                       {Ink::Faint, Stroke::DashDot}});
        }
    }
    if (inputs.shows(Overlay::LightCone)) {
        chart.add(lightCone(scenario, Ink::Light));
    }
    return chart;
}

Chart speedChart(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    Chart chart{.title = "Speed of the front", .x = timeAxisOf(inputs), .notice = whyNoFront(inputs.whole())};
    if (const std::optional<FrontMeasurements>& measured = inputs.whole().measurements;
        chart.notice.isEmpty() && measured && measured->whyNoSpeed == NoSpeed::AtOnce) {
        chart.notice = qt(reasonFor(NoSpeed::AtOnce));
    }
    const auto speeds = [](const SampledRun& run, const FrontGroup& group, double sign) {
        return alongFronts(run, group, [sign](const StepSummary& summary, std::size_t i) {
            const double speed = sign * summary.frontsOf(Species::Hydrogen)[i].speed.value_or(0);
            return speed > 0 && !summary.meshTotals ? std::optional(speed) : std::nullopt;
        });
    };
    for (const FrontGroup& group : frontGroupsOf(inputs.whole(), Species::Hydrogen)) {
        addWithPinned(chart, inputs, {.name = "half ionised", .look = group.look, .ownLabel = group.label},
                      [&](const SampledRun& run) { return speeds(run, group, 1); });
    }
    chart.add({"retreating", speeds(inputs.whole(), {}, -1), {Ink::Red, Stroke::Solid, Marker::Triangle}});
    chart.add({scenario.physics.lightSpeed ? "cI/(I + cN₀)" : "I/N₀ at the front",
               alongFronts(inputs.whole(), {},
                           [](const StepSummary& summary, std::size_t i) {
                               return summary.expectedSpeeds[i] > 0 ? std::optional(summary.expectedSpeeds[i])
                                                                    : std::nullopt;
                           }),
               {Ink::Strong, Stroke::Dotted}});
    const auto isDrawn = [](const Curve& curve) {
        return std::ranges::any_of(curve.points, [](Point point) { return point.y > 0; });
    };
    if (chart.notice.isEmpty() && inputs.whole().complete() && std::ranges::none_of(chart.curves, isDrawn)) {
        chart.notice = "No speed: the grid is too coarse to show how the front moves";
    }
    fitDecades(chart, AxisQuantity::in(Unit::CentimetrePerSecond, "v", "speed"), 5);
    const std::vector<Point> fastest =
        againstTime(inputs.whole(), [](const StepSummary& summary) { return summary.fastestChangeSpeed; });
    if (inputs.shows(Overlay::FastestChange) &&
        std::ranges::any_of(fastest, [&chart](Point point) { return chart.y.range.contains(point.y); })) {
        // It is drawn beneath the others.
        chart.curves.insert(chart.curves.begin(), {"fastest change", fastest, fastestLook});
    }
    if (const double light = finiteLightSpeed(scenario); light < chart.y.range.to) {
        chart.add({"light", {{0, light}, {scenario.duration(), light}}, {Ink::Light, Stroke::DashDot}});
    }
    return chart;
}

} // namespace ionfront
