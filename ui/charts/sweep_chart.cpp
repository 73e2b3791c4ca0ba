#include "ui/charts/sweep_chart.h"

#include "ui/charts/auto_range.h"
#include "ui/charts/field_scales.h"
#include "ui/common/wording.h"

namespace ionfront {

std::vector<SweepQuantity> sweepQuantities(const Scenario& scenario) {
    std::vector<SweepQuantity> results{
        {"Final neutral column",
         {"column", "cm⁻²", "final_neutral_column_cm2"},
         [](const RunReport& run) { return run.end.neutralColumn; }},
        {"Front's arrival at the far side", timeMeasure(scenario),
         [](const RunReport& run) { return run.measurements.arrival; }},
        {"Front's arrival at the middle", timeMeasure(scenario),
         [](const RunReport& run) { return run.measurements.midpointArrival; }},
        {"Front's speed", AxisQuantity::in(Unit::CentimetrePerSecond, "v", "front_speed"),
         [](const RunReport& run) { return run.measurements.frontSpeed; }},
        {"Front's final position", lengthMeasure(scenario), [](const RunReport& run) { return run.end.firstFront(); }}};
    if (scenario.expands()) {
        const auto state = [](const RunReport& run) { return run.end.reionisation.value_or(ReionisationState{}); };
        results.insert(results.end(), {{"Thomson depth",
                                        {"τ", "", "thomson_depth"},
                                        [state](const RunReport& run) { return state(run).totalThomsonDepth(); }},
                                       {"Redshift at which half is ionised",
                                        {"z", "", "half_ionised_redshift"},
                                        [state](const RunReport& run) { return state(run).halfIonised; }},
                                       {"Redshift at which 99 % is ionised",
                                        {"z", "", "reionised_redshift"},
                                        [state](const RunReport& run) { return state(run).reionised; }},
                                       {"Final neutral fraction by volume",
                                        {"neutral", "", "final_neutral_fraction_by_volume"},
                                        [state](const RunReport& run) { return state(run).neutralByVolume; }}});
    }
    for (std::size_t i = 0; i < scenario.gas.clumps.size(); ++i) {
        results.push_back({QString("Delay by clump %1").arg(i + 1),
                           AxisQuantity::in(scenario.timeUnit(), "delay", "delay"), [i](const RunReport& run) {
                               const std::optional<Delay>& delay = run.measurements.clumps.at(i).delay;
                               return delay ? std::optional(delay->seconds) : std::nullopt;
                           }});
    }
    return results;
}

Chart sweepChart(const SweepResults& table, const SweepQuantity& result) {
    const Sweep& sweep = table.sweep;
    const bool logarithmic = sweep.spacing == Spacing::Logarithmic;
    std::vector<Point> points;
    for (std::size_t i = 0; i < sweep.values.size(); ++i) {
        const std::optional<RunReport>& report = table.outcomes[i].report;
        points.push_back({sweep.values[i].cgs(), (report ? result.of(*report) : std::nullopt).value_or(NAN)});
    }
    const auto [least, most] = std::ranges::minmax(points, {}, &Point::x);
    Chart chart{.title = result.title,
                .x = {AxisQuantity::like(sweep.values.front(), qt(sweep.address.label()), qt(sweep.address.key())),
                      {least.x, most.x > least.x ? most.x : least.x + std::max(std::abs(least.x), 1e-30)},
                      logarithmic ? Scale::Logarithmic : Scale::Linear},
                .curves = {{result.title, points, {Ink::Gas, Stroke::Points, Marker::Circle}, Legend::Unlisted}}};
    chart.x.range = {chart.x.valueAt(-0.03), chart.x.valueAt(1.03)};
    const std::optional<Interval> values = valueRange(chart);
    values && values->from > 0 && (logarithmic || values->to > 100 * values->from)
        ? fitDecades(chart, result.measure, 12)
        : fitLinear(chart, result.measure);
    chart.notice = values ? "" : "None of these runs has this result";
    return chart;
}

} // namespace ionfront
