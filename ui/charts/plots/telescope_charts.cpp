#include "ui/charts/plots/telescope_charts.h"

#include "core/physics/constants.h"
#include "ui/charts/view/tracks.h"
#include "ui/common/wording.h"

#include <deque>

namespace ionfront {
namespace {

constexpr double kilometre = 1e5;

QString whyNoSpectrum(NoSightLine why, const Scenario& scenario) {
    switch (why) {
    case NoSightLine::NoRedshift:
        return "A spectrum needs a redshift";
    case NoSightLine::Thinned:
        return "The window keeps too few of this grid's cells for a spectrum. The export of CSV writes it in full.";
    case NoSightLine::LightStillInside:
        return SightLine::latestTime(scenario) < 0
                   ? "No light crosses the gas within the run"
                   : "Light that leaves after " + qt(scenario.timeText(SightLine::latestTime(scenario))) +
                         " is still in the gas when the run ends. A longer run shows it.";
    case NoSightLine::NotComputed:
        break;
    }
    return "Not computed at this time";
}

/// F_λ ∝ λ^-1.5, with a broad Lyman α line whose peak is twice the continuum above it.
double quasarFlux(double velocity) {
    constexpr double lineWidth = 1700 * kilometre;
    return std::pow(1 + velocity / constants::lightSpeed, -1.5) + 2 * std::exp(-std::pow(velocity / lineWidth, 2) / 2);
}

/// How a plot turns a velocity and a transmission into a point.
using Projection = Point (*)(const LymanAlphaSpectrum& spectrum, Point transmitted);

std::vector<Point> transmissionOf(const LymanAlphaSpectrum& spectrum, Projection project) {
    std::vector<Point> points;
    for (const auto [velocity, depth] : spectrum.depths()) {
        points.push_back(project(spectrum, {velocity, std::exp(-std::min(depth, 200.0))}));
    }
    return points;
}

/// Names what absorbs beyond the proximity zone, and the wing to the red of the line.
void nameTheParts(Chart& chart, const LymanAlphaSpectrum& spectrum, double farEdge, Projection project) {
    const Table depths(spectrum.depths());
    const std::optional<double> edge = spectrum.proximityEdge();
    const auto label = [&](Interval velocities, const QStringList& texts) {
        chart.labels.push_back({{project(spectrum, {velocities.from, 0}).x, project(spectrum, {velocities.to, 0}).x},
                                chart.y.range.to,
                                texts});
    };
    if (edge) {
        const Interval beyond{farEdge, *edge - 500 * kilometre};
        const bool hasGaps =
            std::ranges::count_if(spectrum.depths(), [&](Point at) { return beyond.contains(at.x) && at.y < 3; }) > 1;
        label(beyond, hasGaps ? QStringList{"forest"} : QStringList{"Gunn–Peterson trough", "trough"});
    }
    label({edge.value_or(farEdge), 0}, {"proximity zone", "zone"});
    if (depths.at(500 * kilometre) > 0.03) {
        label({0, spectrum.depths().back().x}, {"damping wing", "wing"});
    }
}

Chart spectrumChartOf(const PlotInputs& inputs, Chart chart, Projection project) {
    const Scenario& scenario = inputs.scenario();
    const auto found = spectrumOf(inputs.whole(), inputs.time());
    if (const auto* const why = std::get_if<NoSightLine>(&found)) {
        return {.title = chart.title, .notice = whyNoSpectrum(*why, scenario)};
    }
    const auto& spectrum = std::get<LymanAlphaSpectrum>(found);
    const auto along = [&](double velocity) { return project(spectrum, {velocity, 0}).x; };
    const Curve curve{"transmitted",
                      transmissionOf(spectrum, project),
                      {Ink::Gas, Stroke::Solid, Marker::None, Fill::Tint},
                      Legend::Unlisted};
    chart.title += " at z = " + pretty(std::round(100 * spectrum.redshift()) / 100);
    chart.x.range = {along(std::min(spectrum.velocityOf(scenario.length()), -300 * kilometre)), curve.points.back().x};
    chart.y.holding = Holding::Never;
    chart.placeLink = {{spectrum.source(), scenario.length()},
                       {along(0), along(spectrum.velocityOf(scenario.length()))}};
    chart.add(curve);
    if (inputs.pinned && inputs.time() <= inputs.pinned->scenario().duration() * (1 + 1e-9)) {
        const auto pinned = spectrumOf(*inputs.pinned, inputs.time());
        if (const auto* const other = std::get_if<LymanAlphaSpectrum>(&pinned)) {
            chart.add(pinnedTwin(curve, transmissionOf(*other, project)));
        }
    }
    nameTheParts(chart, spectrum, spectrum.velocityOf(scenario.length()), project);
    const std::optional<double> edge = spectrum.proximityEdge();
    if (edge) {
        chart.add({"edge of the proximity zone",
                   {{along(*edge), 0}, {along(*edge), 0.8 * chart.y.range.to}},
                   {Ink::Red, Stroke::Thin},
                   Legend::Unlisted});
    }
    chart.caption = spectrum.domainIsTooSmall() ? "The domain is too short to measure the zone."
                    : !edge                     ? "The proximity zone reaches beyond the domain."
                    : *edge < 0                 ? "The proximity zone measures " +
                                      qt(prettyText(Dimension::Length, spectrum.proximityZone().value_or(0))) +
                                      ", up to the red line."
                                : "No proximity zone: under 10 % gets through.";
    chart.caption += " " + qt(gasAssumedBeyond(scenario, inputs.time()));
    return chart;
}

} // namespace

/// Two plots show the same spectra, of the run and the pinned one, so the last few are kept.
std::variant<LymanAlphaSpectrum, NoSightLine> spectrumOf(const SampledRun& run, double time) {
    struct Kept {
        std::weak_ptr<const RunInfo> run;
        double time;
        LymanAlphaSpectrum spectrum;
    };
    thread_local std::deque<Kept> kept;
    const auto same = std::ranges::find_if(
        kept, [&](const Kept& each) { return each.run.lock() == run.runInfo && each.time == time; });
    const std::variant<SightLine, NoSightLine> line = sightLineOf(run, time);
    if (const auto* const why = std::get_if<NoSightLine>(&line)) {
        return *why;
    }
    if (same != kept.end()) {
        return same->spectrum;
    }
    if (kept.size() > 2) {
        kept.pop_front();
    }
    kept.push_back({run.runInfo, time, {run.scenario(), std::get<SightLine>(line)}});
    return kept.back().spectrum;
}

Chart lymanAlphaChart(const PlotInputs& inputs) {
    return spectrumChartOf(inputs,
                           {.title = "Lyman α transmission",
                            .x = {AxisQuantity::in(Unit::KilometrePerSecond, "velocity", "velocity")},
                            .y = {{"share", "", "transmission"}, {0, 1.3}}},
                           [](const LymanAlphaSpectrum&, Point transmitted) { return transmitted; });
}

Chart quasarSpectrumChart(const PlotInputs& inputs) {
    Chart chart = spectrumChartOf(inputs,
                                  {.title = "Seen as a quasar",
                                   .x = {AxisQuantity::in(Unit::Angstrom, "observed λ", "wavelength")},
                                   .y = {{"flux", "", "flux_over_continuum"}, {0, 3.9}}},
                                  [](const LymanAlphaSpectrum& spectrum, Point transmitted) {
                                      return Point{spectrum.wavelengthOf(transmitted.x),
                                                   transmitted.y * quasarFlux(transmitted.x)};
                                  });
    if (!chart.curves.empty()) {
        Curve emitted{"emitted", chart.curves.front().points, {Ink::Faint, Stroke::Thin}, Legend::Unlisted};
        const double line = chart.placeLink.value_or(PlaceLink{}).values.from;
        std::ranges::for_each(emitted.points, [line](Point& point) {
            point.y = quasarFlux((point.x / line - 1) * constants::lightSpeed);
        });
        chart.add(emitted);
        chart.caption = qt(gasAssumedBeyond(inputs.scenario(), inputs.time()));
    }
    return chart;
}

} // namespace ionfront
