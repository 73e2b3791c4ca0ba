#include "ui/charts/plots/dawn_charts.h"

#include "core/analysis/observables/observations.h"
#include "core/physics/constants.h"
#include "core/scenario/stars.h"
#include "ui/charts/model/auto_range.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/tracks.h"
#include "ui/common/wording.h"

#include <numeric>

namespace ionfront {

namespace {

/// Returns the function that gives a value of a run's mean sky against the frequency.
std::function<std::vector<Point>(const SampledRun&)> againstFrequency(double MeanSky::* value) {
    return [value](const SampledRun& run) {
        std::vector<Point> points;
        for (const auto& row : run.rows) {
            if (const std::optional<MeanSky>& sky = row->summary.sky) {
                points.push_back({radioFrequencyAt(row->epoch.redshift), *sky.*value});
            }
        }
        return points;
    };
}

Curve curveAcross(Interval frequencies, Curve curve, double (*valueAt)(double megahertz)) {
    constexpr int pieces = 200;
    for (int i = 0; i <= pieces; ++i) {
        const double megahertz = frequencies.at(1.0 * i / pieces);
        curve.points.push_back({megahertz, valueAt(megahertz)});
    }
    return curve;
}

/// Returns the frequencies at which the first stars, the heating, reionisation and the ionised universe begin. The
/// first stars count once their Lyman α matters, and the heating once the gas warms again.
std::array<double, 4> startsOfTheAges(const SampledRun& run, double end) {
    std::array starts{end, end, end, end};
    double coldest = constants::hottestGas;
    for (const auto& row : run.rows) {
        const MeanSky sky = row->summary.sky.value_or(MeanSky{});
        const double neutral = row->summary.reionisation.value_or(ReionisationState{}).neutralByVolume;
        coldest = std::min(coldest, sky.temperature);
        const std::array begun{sky.lymanAlphaCoupling.value_or(0) > 0.02, sky.temperature > 1.005 * coldest,
                               neutral < 0.8, neutral < 0.01};
        for (std::size_t i = 0; i < starts.size(); ++i) {
            starts.at(i) = begun.at(i) ? std::min(starts.at(i), radioFrequencyAt(row->epoch.redshift)) : starts.at(i);
        }
    }
    // An age that would begin after the next one is left out.
    std::partial_sum(starts.rbegin(), starts.rend(), starts.rbegin(), std::ranges::min);
    return starts;
}

void nameTheAges(Chart& chart, const SampledRun& run) {
    const std::array<QStringList, 5> names{{{"dark ages", "dark"},
                                            {"first stars", "stars"},
                                            {"X-ray heating", "heating", "heat"},
                                            {"reionisation", "reion."},
                                            {"ionised"}}};
    const Interval whole = frequenciesOf(run.scenario());
    const std::array starts = startsOfTheAges(run, whole.to);
    // The borders reach beyond the axis, which may have grown for an earlier run.
    Curve borders{.name = "borders of the ages", .look = {Ink::Faint, Stroke::Dotted}, .legend = Legend::Unlisted};
    for (std::size_t i = 0; i < names.size(); ++i) {
        const Interval age{i == 0 ? whole.from : starts.at(i - 1), i < starts.size() ? starts.at(i) : whole.to};
        chart.labels.push_back({age, constants::hottestGas, names.at(i)});
        if (age.size() > 0 && age.from > whole.from) {
            borders.points.insert(borders.points.end(),
                                  {{age.from, 4 * chart.y.range.from}, {age.from, 4 * chart.y.range.to}, gap});
        }
    }
    chart.add(borders);
}

} // namespace

QString spinCaveat(const Scenario& scenario) {
    if (hasDawn(scenario)) {
        return {};
    }
    const QString spin = scenario.cosmology.lymanAlphaCoupling
                             ? "a Lyman α coupling of " + pretty(scenario.cosmology.lymanAlphaCoupling->number)
                             : "full Lyman α coupling";
    return "Assumes " +
           (scenario.physics.heating ? QString() : "gas at " + qt(prettyText(scenario.gas.temperature)) + ", and ") +
           spin + ".";
}

Chart meanSignalChart(const PlotInputs& inputs) {
    Chart chart{.title = "Mean 21 cm signal", .x = frequencyAxisOf(inputs), .caveat = spinCaveat(inputs.scenario())};
    const bool edges = inputs.shows(Overlay::Edges);
    addWithPinned(chart, inputs, {"this run", {}, {Ink::Purple}, edges ? Legend::Listed : Legend::Unlisted},
                  againstFrequency(&MeanSky::brightness));
    if (edges) {
        chart.add(curveAcross({55, 100},
                              {.name = "EDGES (disputed)",
                               .look = {Ink::Red, Stroke::DashDot},
                               .credit = "Bowman et al. 2018; disputed by Singh et al. 2022"},
                              edgesBrightness));
        chart.caption = "EDGES: Bowman et al. (2018). SARAS 3 has not found it (Singh et al. 2022).";
    }
    fitLinear(chart, AxisQuantity::in(Unit::Millikelvin, "δTb", "mean_Tb21").printedAs("mean δT_{b}"));
    if (hasDawn(inputs.scenario())) {
        // The range holds any gas that only expansion has cooled, and leaves room for the names.
        chart.y.range = chart.y.range.joinedWith({edges ? -0.55 : -0.25, edges ? 0.15 : 0.1});
        if (inputs.whole().complete() && hasDawn(inputs.whole().scenario())) {
            nameTheAges(chart, inputs.whole());
        }
    }
    return chart;
}

Chart dawnTemperaturesChart(const PlotInputs& inputs) {
    Chart chart{.title = "Temperatures between the bubbles", .x = frequencyAxisOf(inputs)};
    addWithPinned(chart, inputs, {"gas", {}, {Ink::Gas, Stroke::Solid, Marker::Circle}},
                  againstFrequency(&MeanSky::temperature));
    addWithPinned(chart, inputs, {"spin", {}, {Ink::Purple, Stroke::Solid, Marker::Square}},
                  againstFrequency(&MeanSky::spinTemperature));
    chart.add(curveAcross(frequenciesOf(inputs.scenario()),
                          {.name = "microwave background", .look = {Ink::Light, Stroke::Solid, Marker::Triangle}},
                          [](double megahertz) { return backgroundTemperature(redshiftOfRadioLine(megahertz)); }));
    fitDecades(chart, AxisQuantity::in(Unit::Kelvin, "T", "T"), 5);
    return chart;
}

} // namespace ionfront
