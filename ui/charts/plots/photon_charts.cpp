#include "ui/charts/plots/photon_charts.h"

#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/geometry.h"
#include "ui/charts/model/auto_range.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/tracks.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

Chart chartOfTotal(const PlotInputs& inputs, const QString& title, Ink ink, const SummaryValue& value) {
    Chart chart{.title = title, .x = timeAxisOf(inputs)};
    addWithPinned(chart, inputs, {title, {}, {ink}, Legend::Unlisted}, [&value](const SampledRun& run) {
        return geometryOf(run.scenario()).hasFronts ? againstTime(run, value) : std::vector<Point>();
    });
    return chart;
}

} // namespace

Chart columnChart(const PlotInputs& inputs) {
    Chart chart = chartOfTotal(inputs, "Neutral column", Ink::Gas,
                               [](const StepSummary& summary) { return summary.neutralColumn; });
    fitDecades(chart, {"column", "cm⁻²", "neutral_column_cm2", 1, "N_{HI}"}, 8);
    return chart;
}

Chart depthChart(const PlotInputs& inputs) {
    Chart chart = chartOfTotal(inputs, "Optical depth at 912 Å", Ink::Gas,
                               [](const StepSummary& summary) { return summary.opticalDepth; });
    fitDecades(chart, {"τ", "", "optical_depth", 1, "τ_{912}"}, 8);
    if (chart.y.range.from < 1 && chart.y.range.to > 1) {
        chart.add({"τ = 1", {{0, 1}, {inputs.scenario().duration(), 1}}, {Ink::Faint, Stroke::Thin}});
    }
    return chart;
}

Chart emergentChart(const PlotInputs& inputs) {
    const GeometryInfo& geometry = geometryOf(inputs.scenario());
    const SampledRun& whole = inputs.whole();
    Chart chart{.title = "Emergent light", .x = timeAxisOf(inputs)};
    for (const GeometryInfo::Exit& exit : geometry.exits) {
        const auto light = [&exit](const StepSummary& summary) { return summary.emergentAt(exit.edge); };
        const CurveStyle look =
            exit.edge == Edge::Right ? CurveStyle{Ink::Light} : CurveStyle{Ink::Gas, Stroke::Solid, Marker::Cross};
        addWithPinned(
            chart, inputs, {.name = qt(exit.name), .look = look, .ownLabel = qt(exit.name).remove("at the ")},
            [&](const SampledRun& run) {
                const bool any =
                    std::ranges::any_of(run.rows, [&](const auto& row) { return light(row->summary) > 1e-90; });
                return any && &geometryOf(run.scenario()) == &geometry ? againstTime(run, light) : std::vector<Point>();
            });
    }
    const std::vector<double>& wavelengths = whole.runInfo->groups.wavelengths;
    for (std::size_t group = 0; wavelengths.size() > 1 && wavelengths.size() < 5 && group < wavelengths.size();
         ++group) {
        Curve curve{pretty(wavelengths[group] / constants::angstrom) + " Å", {}, CurveStyle::nth(group + 2)};
        for (const auto& row : whole.rows) {
            curve.points.push_back({row->summary.time, row->emergentByGroup[group]});
        }
        chart.add(curve);
    }
    fitDecades(chart, AxisQuantity::in((Source{}.*geometry.brightness).unit, qt(geometry.brightnessSymbol), "emergent"),
               7);
    chart.notice = whole.complete() && !valueRange(chart) ? "No light gets out" : "";
    return chart;
}

Chart thetaChart(const PlotInputs& inputs) {
    Chart chart = chartOfTotal(inputs, "Photons in flight per ion", Ink::Light,
                               [](const StepSummary& summary) { return summary.theta; });
    fitDecades(chart, {"θ", "", "theta"}, 7);
    chart.notice = inputs.whole().complete() && !valueRange(chart) ? "No light, or no ions" : "";
    return chart;
}

Chart photonsPerIonChart(const PlotInputs& inputs) {
    Chart chart = chartOfTotal(inputs, "Photons emitted per ion", Ink::Light,
                               [](const StepSummary& summary) { return summary.photonsPerIon; });
    const AxisQuantity measure{"photons", "", "photons_per_ion", 1, "N_{γ}/N_{ion}"};
    valueRange(chart).value_or(Interval{}).to > 50 ? fitDecades(chart, measure, 7) : fitLinear(chart, measure);
    chart.notice = inputs.whole().complete() && !valueRange(chart) ? "There are no ions" : "";
    return chart;
}

Chart budgetChart(const PlotInputs& inputs) {
    // The parts are listed from the bottom up. Ions that the gas has lost on balance are income, and the stack then
    // rises above the light.
    struct Part {
        const char* name;
        double PhotonBudget::* photons;
        Ink ink;
        bool applies = true;
    };
    const Scenario& scenario = inputs.scenario();
    Chart chart{.title = "Where the photons go", .x = timeAxisOf(inputs)};
    std::vector<Part> parts{
        {"ions made", &PhotonBudget::netIonisations, Ink::Purple},
        {"recombined", &PhotonBudget::recombinations, Ink::Gas},
        {"unresolved absorbers", &PhotonBudget::unresolved, Ink::Red, scenario.physics.meanFreePath.has_value()},
        {"escaped", &PhotonBudget::escaped, Ink::Light, !isPeriodic(scenario)},
        {"in flight", &PhotonBudget::inFlight, Ink::Green, scenario.physics.lightSpeed || isPeriodic(scenario)}};
    std::erase_if(parts, [](const Part& part) { return !part.applies; });
    for (std::size_t top = parts.size(); top-- > 0;) {
        const auto stacked = [&](const StepSummary& summary) {
            double sum = 0;
            for (std::size_t part = 0; part <= top; ++part) {
                sum += std::max(summary.budget.*parts[part].photons, 0.0);
            }
            return sum;
        };
        const auto own = [&](const StepSummary& summary) { return summary.budget.*parts[top].photons; };
        chart.add({.name = parts[top].name,
                   .points = againstTime(inputs.whole(), stacked),
                   .look = {parts[top].ink, Stroke::Thin, Marker::None, Fill::Solid},
                   .unstacked = againstTime(inputs.whole(), own)});
    }
    const bool onlyLight = scenario.physics.sourceFunction.number == 0 && !scenario.physics.collisionalIonisation &&
                           hasOnlyDirectIonisation(scenario) && !scenario.physics.heliumPhotons;
    chart.add({onlyLight ? "emitted" : "all income",
               againstTime(inputs.whole(), [](const StepSummary& summary) { return summary.budget.income(); }),
               {Ink::Strong}});
    fitLinear(chart, AxisQuantity::in(geometryOf(scenario).totalUnit, "photons", "photons").printedAs("N_{γ}"));
    return chart;
}

} // namespace ionfront
