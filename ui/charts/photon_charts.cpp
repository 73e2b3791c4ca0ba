#include "ui/charts/photon_charts.h"

#include "core/physics/constants.h"
#include "ui/charts/field_scales.h"
#include "ui/charts/tracks.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

Chart chartOf(const Scene& scene, const QString& title, Ink ink, const MomentValue& value) {
    Chart chart{.title = title, .x = timeAxisOf(scene)};
    addWithPinned(chart, scene, {title, {}, {ink}, Legend::Unlisted},
                  [&value](const Picture& picture) { return againstTime(picture, value); });
    return chart;
}

} // namespace

Chart columnChart(const Scene& scene) {
    Chart chart = chartOf(scene, "Neutral column", Ink::Gas, [](const Moment& moment) { return moment.neutralColumn; });
    chart.fitDecades({"column", "cm⁻²", "neutral_column_cm2"}, 8);
    return chart;
}

Chart depthChart(const Scene& scene) {
    Chart chart =
        chartOf(scene, "Optical depth at 912 Å", Ink::Gas, [](const Moment& moment) { return moment.opticalDepth; });
    chart.fitDecades({"τ", "", "optical_depth"}, 8);
    if (chart.y.range.from < 1 && chart.y.range.to > 1) {
        chart.add({"τ = 1", {{0, 1}, {scene.scenario().duration(), 1}}, {Ink::Faint, Stroke::Thin}});
    }
    return chart;
}

Chart emergentChart(const Scene& scene) {
    const bool sphere = scene.scenario().spherical();
    const Picture& run = scene.whole();
    Chart chart{.title = "Emergent light", .x = timeAxisOf(scene)};
    const auto addEdge = [&](const QString& name, Look look, double Moment::* light) {
        addWithPinned(chart, scene, {name, {}, look}, [&](const Picture& picture) {
            const bool any =
                std::ranges::any_of(picture.rows, [light](const auto& row) { return row->moment.*light > 1e-90; });
            return any && picture.scenario().spherical() == sphere
                       ? againstTime(picture, [light](const Moment& moment) { return moment.*light; })
                       : std::vector<Point>();
        });
    };
    addEdge(sphere ? "at the surface" : "at the right edge", {Ink::Light}, &Moment::emergentRight);
    addEdge("at the left edge", {Ink::Gas, Stroke::Solid, Marker::Cross}, &Moment::emergentLeft);
    const std::vector<double>& wavelengths = run.basis->groups.wavelengths;
    for (std::size_t group = 0; wavelengths.size() > 1 && wavelengths.size() < 5 && group < wavelengths.size();
         ++group) {
        Curve curve{pretty(wavelengths[group] / constants::angstrom) + " Å", {}, Look::nth(group + 2)};
        for (const auto& row : run.rows) {
            curve.points.push_back({row->moment.time, row->emergentByGroup[group]});
        }
        chart.add(curve);
    }
    chart.fitDecades(sphere ? Measure::in(Unit::PerSecond, "Q", "emergent")
                            : Measure::in(Unit::PerSquareCentimetreSecond, "I", "emergent"),
                     7);
    chart.notice = run.complete() && !chart.valueRange() ? "No light gets out" : "";
    return chart;
}

Chart thetaChart(const Scene& scene) {
    Chart chart =
        chartOf(scene, "Photons in flight per ion", Ink::Light, [](const Moment& moment) { return moment.theta; });
    chart.fitDecades({"θ", "", "theta"}, 7);
    chart.notice = scene.whole().complete() && !chart.valueRange() ? "No light, or no ions" : "";
    return chart;
}

Chart photonsPerIonChart(const Scene& scene) {
    Chart chart = chartOf(scene, "Photons emitted per ion", Ink::Light,
                          [](const Moment& moment) { return moment.photonsPerIon; });
    const Measure measure{"photons", "", "photons_per_ion"};
    chart.valueRange().value_or(Interval{}).to > 50 ? chart.fitDecades(measure, 7) : chart.fitLinear(measure);
    chart.notice = scene.whole().complete() && !chart.valueRange() ? "There are no ions" : "";
    return chart;
}

Chart budgetChart(const Scene& scene) {
    // From the bottom up. Ions that the gas has lost on balance are income, and the stack then rises above the light.
    constexpr std::array parts{
        std::pair{"ions made", &PhotonBudget::netIonisations}, std::pair{"recombined", &PhotonBudget::recombinations},
        std::pair{"escaped", &PhotonBudget::escaped}, std::pair{"in flight", &PhotonBudget::inFlight}};
    constexpr std::array looks{Look{Ink::Gas, Stroke::Thin, Marker::Circle, Fill::Solid},
                               Look{Ink::Green, Stroke::Thin, Marker::Square, Fill::Solid},
                               Look{Ink::Light, Stroke::Thin, Marker::Triangle, Fill::Solid},
                               Look{Ink::Purple, Stroke::Thin, Marker::Diamond, Fill::Solid}};
    const Scenario& scenario = scene.scenario();
    Chart chart{.title = "Where the photons go", .x = timeAxisOf(scene)};
    Chart unstacked = chart;
    for (std::size_t top = scenario.physics.lightSpeed ? parts.size() : parts.size() - 1; top-- > 0;) {
        unstacked.add({parts.at(top).first, againstTime(scene.whole(), [&](const Moment& moment) {
                           return moment.budget.*parts.at(top).second;
                       })});
        chart.add({parts.at(top).first,
                   againstTime(scene.whole(),
                               [&](const Moment& moment) {
                                   double sum = 0;
                                   for (std::size_t part = 0; part <= top; ++part) {
                                       sum += std::max(moment.budget.*parts.at(part).second, 0.0);
                                   }
                                   return sum;
                               }),
                   looks.at(top)});
    }
    const bool onlyLight = scenario.physics.sourceFunction.number == 0 && !scenario.physics.collisionalIonisation;
    const Curve income{onlyLight ? "emitted" : "all income",
                       againstTime(scene.whole(), [](const Moment& moment) { return moment.budget.income(); }),
                       {Ink::Strong}};
    chart.add(income);
    unstacked.add(income);
    chart.fitLinear(scenario.spherical() ? Measure{"photons", "", "photons"}
                                         : Measure{"photons", "cm⁻²", "photons_cm2"});
    unstacked.y = chart.y;
    chart.csv = [unstacked] { return unstacked.csvText(); };
    return chart;
}

} // namespace ionfront
