#include "ui/charts/plots/reionisation_charts.h"

#include "core/analysis/observables/observations.h"
#include "core/base/lookup.h"
#include "core/scenario/mesh_gas.h"
#include "ui/charts/model/auto_range.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/tracks.h"
#include "ui/common/wording.h"

#include <ranges>

namespace ionfront {
namespace {

struct ProbeStyle {
    Probe probe;
    const char* name;
    Ink ink;
    Marker marker;
};

constexpr auto probeStyles = std::to_array<ProbeStyle>({{Probe::Forest, "forest", Ink::Green, Marker::Square},
                                                        {Probe::QuasarWing, "quasars", Ink::Red, Marker::Diamond},
                                                        {Probe::Galaxies, "galaxies", Ink::Purple, Marker::Circle}});

std::vector<Point> errorBarsOf(const Measurement& found) {
    const auto [z, fraction] = Point{found.redshift, found.fraction};
    return {{z, fraction - found.errors.from},
            {z, fraction + found.errors.to},
            gap,
            {z - found.redshiftError, fraction},
            {z + found.redshiftError, fraction}};
}

Arrow arrowOf(Bound bound) {
    return bound == Bound::Upper ? Arrow::Down : bound == Bound::Lower ? Arrow::Up : Arrow::None;
}

void addMeasurements(Chart& chart) {
    QStringList credits;
    for (const Measurement& found : measuredNeutralFractions()) {
        const ProbeStyle& style = rowWith(probeStyles, &ProbeStyle::probe, found.probe);
        const QString paper = qt(found.authors) + " et al. " + qt(found.publication);
        const QString credit = paper + (found.bound == Bound::Both    ? ""
                                        : found.bound == Bound::Upper ? " (upper limit)"
                                                                      : " (lower limit)");
        chart.add({.name = credit + ", error bars",
                   .points = errorBarsOf(found),
                   .look = {style.ink, Stroke::Thin},
                   .legend = Legend::Unlisted,
                   .ownLabel = style.name,
                   .credit = credit});
        chart.add({.name = credit,
                   .points = {{found.redshift, found.fraction}},
                   .look = {style.ink, Stroke::Points, style.marker, Fill::None, arrowOf(found.bound)},
                   .ownLabel = style.name,
                   .credit = credit});
        credits << qt(found.authors) + "+" + qt(found.publication.substr(2, 2));
    }
    credits.removeDuplicates();
    chart.caption = "Data: " + credits.join(", ") + ".";
}

/// Returns a value of the run's history against the redshift, which ascends.
template <class Value>
std::vector<Point> againstRedshift(const SampledRun& run, Value value) {
    std::vector<Point> points;
    for (const auto& row : std::views::reverse(run.rows)) {
        if (const std::optional<ReionisationState>& state = row->summary.reionisation) {
            points.push_back({state->redshift, value(*state)});
        }
    }
    return points;
}

/// Returns the Thomson depth from today back to each redshift, or no points until the run is complete.
std::vector<Point> thomsonDepthsOf(const SampledRun& run) {
    if (!run.complete() || !run.rows.back()->summary.reionisation) {
        return {};
    }
    const Cosmology& cosmology = run.scenario().cosmology;
    const ReionisationState end = run.rows.back()->summary.reionisation.value_or(ReionisationState{});
    constexpr int pieces = 40;
    std::vector<Point> points;
    for (int i = 0; i < pieces && end.redshift > 0; ++i) {
        const double redshift = end.redshift * i / pieces;
        points.push_back({redshift, thomsonDepthOfIonised(cosmology, {0, redshift})});
    }
    const double total = end.totalThomsonDepth();
    std::ranges::copy(
        againstRedshift(run, [total](const ReionisationState& state) { return total - state.thomsonDepth; }),
        std::back_inserter(points));
    return points;
}

} // namespace

Chart reionisationChart(const PlotInputs& inputs) {
    const Expansion expansion = inputs.scenario().expansion();
    const Interval run{expansion.redshiftAt(inputs.scenario().duration()), expansion.redshiftAt(0)};
    const Interval withData{4.5, 13.5};
    Chart chart{.title = "Neutral fraction by volume",
                .x = {redshiftMeasure(), run.from < withData.to && run.to > withData.to
                                             ? withData.joinedWith({run.from, withData.to})
                                             : withData.joinedWith(run)},
                .y = {.measure = {"neutral fraction", "", "neutral_fraction_by_volume", 1, "x_{HI} (by volume)"},
                      .range = {-0.06, 1.04},
                      .otherRange = Interval{1e-6, 6},
                      .holding = Holding::Never}};
    addMeasurements(chart);
    chart.caveat = qt(planeCaveat(inputs.scenario()));
    const auto fraction = [](const ReionisationState& state) { return state.neutralByVolume; };
    addWithPinned(chart, inputs, {"this run", {}, {Ink::Gas}},
                  [&](const SampledRun& each) { return againstRedshift(each, fraction); });
    const double now = expansion.redshiftAt(inputs.time());
    chart.cursor = {Side::Bottom, now, redshiftText(now)};
    return chart;
}

Chart thomsonChart(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    const Interval run{scenario.expansion().redshiftAt(scenario.duration()), scenario.expansion().redshiftAt(0)};
    const std::vector<Point> depths = thomsonDepthsOf(inputs.whole());
    Chart chart{.title =
                    "Thomson depth" + (depths.empty() ? QString() : " τ = " + QString::number(depths.back().y, 'f', 4)),
                .x = {redshiftMeasure(), {0, std::max(run.to, 1.0)}},
                .band = planckThomsonDepth,
                .caption = "Takes the universe to be neutral before z = " + pretty(run.to) +
                           ", like this gas during the run, and wholly ionised after z = " + pretty(run.from) + ".",
                .notice = depths.empty() ? "Known once the run has ended" : ""};
    chart.add({"Planck, 0.054 ± 0.007",
               {{0, planckThomsonDepth.middle()}, {chart.x.range.to, planckThomsonDepth.middle()}},
               {Ink::Light, Stroke::Thin}});
    addWithPinned(chart, inputs, {"this run", {}, {Ink::Gas}, Legend::Unlisted}, thomsonDepthsOf);
    chart.caveat = qt(planeCaveat(scenario));
    fitLinear(chart, {"τ", "", "thomson_depth", 1, "τ_{e}"});
    chart.y.range.to = std::max(chart.y.range.to, 0.1);
    return chart;
}

} // namespace ionfront
