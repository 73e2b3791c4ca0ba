#include "ui/charts/plots/sweep_chart.h"

#include "core/io/csv.h"
#include "core/scenario/geometry.h"
#include "ui/charts/model/auto_range.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/map_image.h"
#include "ui/common/wording.h"

namespace ionfront {

namespace {

std::vector<SweepQuantity> quantitiesOfMesh(const Scenario& scenario) {
    const GeometryInfo::Words& words = geometryOf(scenario).words;
    const auto total = [](auto member) {
        return [member](const RunReport& run) {
            return std::optional<double>(run.end.meshTotals.value_or(MeshTotals{}).*member);
        };
    };
    return {{"Final ionised share of the " + qt(words.whole),
             {"ionised share", "", "final_ionised_" + qt(words.measure), 1, "x_{HII} (by " + qt(words.measure) + ")"},
             total(&MeshTotals::ionisedShare),
             Subject::HydrogenII},
            {"Time at which half is ionised", timeMeasure(scenario), total(&MeshTotals::halfIonised)},
            {"Time at which 99 % is ionised", timeMeasure(scenario), total(&MeshTotals::clear)},
            {"Final median light", AxisQuantity::in(Unit::PerSquareCentimetreSecond, "I", "final_median_I"),
             total(&MeshTotals::finalMedianLight)}};
}

/// Each run of a sweep may start at a redshift of its own, so with expansion a place of t = 0 would mean nothing. The
/// front is then offered in comoving and in proper lengths.
void addFront(std::vector<SweepQuantity>& results, const Scenario& scenario, const QString& title, Species species) {
    if (!scenario.expands()) {
        results.push_back(
            {title, lengthMeasure(scenario), [species](const RunReport& run) { return run.end.firstFront(species); }});
        return;
    }
    const auto comoving = [species](const RunReport& run) {
        const std::optional<double> x = run.end.firstFront(species);
        return x ? std::optional(*x * (1 + run.end.reionisation.value_or(ReionisationState{}).startRedshift))
                 : std::nullopt;
    };
    const auto proper = [comoving](const RunReport& run) {
        const std::optional<double> x = comoving(run);
        return x ? std::optional(*x / (1 + run.end.reionisation.value_or(ReionisationState{}).redshift)) : std::nullopt;
    };
    const QString symbol = qt(geometryOf(scenario).words.coordinate);
    results.push_back(
        {title + ", comoving", AxisQuantity::in(Unit::ComovingMegaparsec, symbol, "final_front"), comoving});
    results.push_back(
        {title + ", proper", AxisQuantity::in(scenario.lengthUnit(), symbol, "final_front_proper"), proper});
}

std::vector<SweepQuantity> quantitiesOfLine(const Scenario& scenario) {
    std::vector<SweepQuantity> results{{"Final neutral column",
                                        {"column", "cm⁻²", "final_neutral_column_cm2", 1, "N_{HI}"},
                                        [](const RunReport& run) { return run.end.neutralColumn; },
                                        Subject::HydrogenI},
                                       {"Front's arrival at the far side", timeMeasure(scenario),
                                        [](const RunReport& run) { return run.measurements.arrival; }},
                                       {"Front's arrival at the middle", timeMeasure(scenario),
                                        [](const RunReport& run) { return run.measurements.midpointArrival; }},
                                       {"Front's speed",
                                        AxisQuantity::in(Unit::CentimetrePerSecond, "v", "front_speed"),
                                        [](const RunReport& run) { return run.measurements.frontSpeed; }}};
    addFront(results, scenario, "Front's final position", Species::Hydrogen);
    if (scenario.hasHelium()) {
        addFront(results, scenario, "Final position of the He I front", Species::HeliumI);
        addFront(results, scenario, "Final position of the He III front", Species::HeliumIII);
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

/// Returns the axis of a parameter, with a margin at each end that is a share of its length.
Axis axisOf(const Variation& variation, double margin) {
    const auto [least, most] = std::ranges::minmax(variation.values, {}, &Quantity::cgs);
    Axis axis{
        AxisQuantity::like(variation.values.front(), qt(variation.address.label()), qt(variation.address.key())),
        {least.cgs(), most.cgs() > least.cgs() ? most.cgs() : least.cgs() + std::max(std::abs(least.cgs()), 1e-30)},
        variation.spacing == Spacing::Logarithmic ? Scale::Logarithmic : Scale::Linear};
    axis.range = {axis.valueAt(-margin), axis.valueAt(1 + margin)};
    return axis;
}

/// Returns a function that gives the index of the value nearest to a place on the axis, or -1 outside it.
std::function<int(double)> nearestIn(const Variation& variation, const Axis& axis) {
    std::vector<double> shares;
    std::ranges::transform(variation.values, std::back_inserter(shares),
                           [&axis](Quantity value) { return axis.shareOf(value.cgs()); });
    return [shares, axis](double value) {
        const auto distance = [wanted = axis.shareOf(value)](double share) { return std::abs(share - wanted); };
        return axis.range.contains(value)
                   ? static_cast<int>(std::ranges::min_element(shares, {}, distance) - shares.begin())
                   : -1;
    };
}

/// Turns `line`, which has the results against the first parameter, into a map over both.
Chart mapOf(const Sweep& sweep, const Chart& line, Colours colours) {
    const auto halfStep = [](const Variation& variation) {
        return 0.5 / std::max(static_cast<double>(variation.values.size()) - 1, 1.0);
    };
    const Variation& across = sweep.variations.front();
    const Variation& up = sweep.variations.back();
    Chart chart{.title = line.title,
                .x = axisOf(across, halfStep(across)),
                .y = axisOf(up, halfStep(up)),
                .right = line.y,
                .curves = line.curves,
                .notice = line.notice};
    if (const std::optional<Interval> values = valueRange(line);
        values && values->size() > 1e-6 * std::abs(values->to)) {
        chart.right->range = line.y.scale == Scale::Linear ? *values : line.y.range;
    }
    ValueGrid grid{{}, static_cast<int>(across.values.size()), nearestIn(across, chart.x), nearestIn(up, chart.y)};
    CsvText text;
    for (const Axis& axis : {chart.x, chart.y, line.y}) {
        text.addText(axis.measure.column.toStdString());
    }
    text.endRow();
    for (std::size_t run = 0; run < sweep.size(); ++run) {
        const double result = std::exchange(chart.curves.front().points[run].y, sweep.valueOf(1, run).cgs());
        grid.values.push_back(static_cast<float>(result));
        text.add(sweep.valueOf(0, run).number);
        text.add(sweep.valueOf(1, run).number);
        text.add(result / line.y.measure.cgs);
        text.endRow();
    }
    chart.curves.front().look = {Ink::OnMap, Stroke::Points, sweep.size() <= 400 ? Marker::Circle : Marker::None};
    chart.raster = {
        colours,
        [grid, colours](QSize pixels, const ChartAxes& axes) { return gridImage(grid, colours, axes, pixels); },
        [grid](Point at) { return grid.valueAt(at); }, true};
    chart.csv = [rows = text.take()] { return rows; };
    return chart;
}

} // namespace

std::vector<SweepQuantity> sweepQuantities(const Scenario& scenario) {
    std::vector<SweepQuantity> results =
        geometryOf(scenario).hasFronts ? quantitiesOfLine(scenario) : quantitiesOfMesh(scenario);
    if (scenario.expands()) {
        const auto state = [](const RunReport& run) { return run.end.reionisation.value_or(ReionisationState{}); };
        results.insert(results.end(),
                       {{"Thomson depth",
                         {"τ", "", "thomson_depth", 1, "τ_{e}"},
                         [state](const RunReport& run) { return state(run).totalThomsonDepth(); }},
                        {"Redshift at which half is ionised",
                         {"z", "", "half_ionised_redshift"},
                         [state](const RunReport& run) { return state(run).halfIonised; }},
                        {"Redshift at which 99 % is ionised",
                         {"z", "", "reionised_redshift"},
                         [state](const RunReport& run) { return state(run).reionised; }},
                        {"Final neutral fraction by volume",
                         {"neutral fraction", "", "final_neutral_fraction_by_volume", 1, "x_{HI} (by volume)"},
                         [state](const RunReport& run) { return state(run).neutralByVolume; },
                         Subject::HydrogenI},
                        {"Final proximity zone",
                         AxisQuantity::in(Unit::Megaparsec, "proper size", "final_proximity_zone").printedAs("R_{p}"),
                         [](const RunReport& run) { return run.finalProximityZone; }}});
    }
    if (scenario.physics.heating) {
        results.push_back({"Final temperature of the ions",
                           AxisQuantity::in(Unit::Kelvin, "T", "final_ion_temperature"),
                           [](const RunReport& run) { return run.end.ionTemperature; }});
    }
    return results;
}

Chart sweepChart(const SweepResults& table, const SweepQuantity& result) {
    const Sweep& sweep = table.sweep;
    std::vector<Point> points;
    for (std::size_t run = 0; run < sweep.size(); ++run) {
        const std::optional<RunReport>& report = table.outcomes[run].report;
        points.push_back({sweep.valueOf(0, run).cgs(), (report ? result.of(*report) : std::nullopt).value_or(NAN)});
    }
    Chart chart{
        .title = result.title,
        .x = axisOf(sweep.variations.front(), 0.03),
        .curves = {{result.title,
                    points,
                    {result.subject ? curveStyleOf(*result.subject).ink : Ink::Strong, Stroke::Points, Marker::Circle},
                    Legend::Unlisted}}};
    const std::optional<Interval> values = valueRange(chart);
    const double spread = chart.x.scale == Scale::Logarithmic ? 3 : 100;
    values && values->from > 0 && values->to > spread * values->from ? fitDecades(chart, result.measure, 12)
                                                                     : fitLinear(chart, result.measure);
    chart.notice = values ? "" : "None of these runs has this result";
    return sweep.variations.size() > 1
               ? mapOf(sweep, chart, result.subject ? coloursOf(*result.subject) : Colours::Cividis)
               : chart;
}

} // namespace ionfront
