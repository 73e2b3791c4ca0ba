#include "ui/charts/plots/telescope_charts.h"

#include "core/physics/constants.h"
#include "core/scenario/sources.h"
#include "ui/charts/view/field_scales.h"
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

/// Returns a quasar's flux: a continuum F_λ ∝ λ^-1.5, with a broad Lyman α line that peaks at twice the continuum above
/// it.
double quasarFlux(double velocity) {
    constexpr double lineWidth = 1700 * kilometre;
    return std::pow(1 + velocity / constants::lightSpeed, -1.5) + 2 * std::exp(-std::pow(velocity / lineWidth, 2) / 2);
}

/// A projection turns a velocity and a transmission into a point of a plot.
using Projection = Point (*)(const LymanAlphaSpectrum& spectrum, Point transmitted);

std::vector<Point> transmissionOf(const LymanAlphaSpectrum& spectrum, Projection project) {
    std::vector<Point> points;
    for (const auto [velocity, depth] : spectrum.depths()) {
        points.push_back(project(spectrum, {velocity, std::exp(-std::min(depth, 200.0))}));
    }
    return points;
}

/// Returns whether the source of the spectrum gives ionising light in the step that ends at the cursor. Without that
/// there is no proximity zone, however clear the gas is.
bool sourceShines(const PlotInputs& inputs, const LymanAlphaSpectrum& spectrum) {
    const Scenario& scenario = inputs.whole().scenario();
    const Grid& grid = inputs.whole().thinning().grid();
    const Interval step{std::max(inputs.time() - grid.dt(), 0.0), inputs.time()};
    return step.size() > 0 && std::ranges::any_of(scenario.sources, [&](const Source& source) {
               return std::abs(positionOf(scenario, source) - spectrum.source()) <= grid.dx() &&
                      meanBrightness(scenario, source, step) > 0;
           });
}

/// Returns the names for a stretch of velocities to the blue of the line, by how much of the light gets through.
QStringList namesOfBlueSide(const LymanAlphaSpectrum& spectrum, Interval velocities) {
    std::vector<double> depths;
    for (const auto [velocity, depth] : spectrum.depths()) {
        if (velocities.contains(velocity)) {
            depths.push_back(depth);
        }
    }
    constexpr double black = 3;
    const auto gaps = std::ranges::count_if(depths, [](double depth) { return depth < black; });
    return gaps <= 1                   ? QStringList{"Gunn–Peterson trough", "trough"}
           : gaps < std::ssize(depths) ? QStringList{"forest"}
                                       : QStringList{"blue side"};
}

/// Names the parts of the spectrum. `zoneStart` is the velocity at which a proximity zone begins, and 0 if there is
/// none.
void nameTheParts(Chart& chart, const LymanAlphaSpectrum& spectrum, double farEdge, double zoneStart,
                  Projection project) {
    const auto name = [&](Interval velocities, const QStringList& names) {
        if (velocities.size() > 0) {
            chart.regions.push_back(
                {{project(spectrum, {velocities.from, 0}).x, project(spectrum, {velocities.to, 0}).x}, names});
        }
    };
    name({farEdge, zoneStart}, namesOfBlueSide(spectrum, {farEdge, zoneStart - 500 * kilometre}));
    name({zoneStart, 0}, {"proximity zone", "zone"});
    const bool wing = Table(spectrum.depths()).at(500 * kilometre) > 0.03;
    name({0, spectrum.depths().back().x}, wing ? QStringList{"damping wing", "wing"} : QStringList{"red side"});
}

QString captionOnTheZone(const LymanAlphaSpectrum& spectrum) {
    const std::optional<double> edge = spectrum.proximityEdge();
    return spectrum.domainIsTooSmall() ? "The domain is too short to measure the zone."
           : !edge                     ? "The proximity zone reaches beyond the domain."
           : *edge < 0                 ? "The proximity zone measures " +
                             qt(prettyText(Dimension::Length, spectrum.proximityZone().value_or(0))) + "."
                       : "No proximity zone: under 10 % gets through.";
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
    chart.title += " at t = " + qt(scenario.timeText(inputs.time())) + ", " + redshiftText(spectrum.redshift());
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
    const auto addUpright = [&](const QString& name, double velocity, Ink ink) {
        chart.add({name, {{along(velocity), 0}, {along(velocity), chart.y.range.to}}, {ink, Stroke::Thin}});
    };
    const bool shines = sourceShines(inputs, spectrum);
    const double farEdge = spectrum.velocityOf(scenario.length());
    const double zoneStart = shines ? std::min(spectrum.proximityEdge().value_or(farEdge), 0.0) : 0;
    nameTheParts(chart, spectrum, farEdge, zoneStart, project);
    addUpright("line centre", 0, Ink::Strong);
    if (zoneStart < 0 && spectrum.proximityEdge()) {
        addUpright("edge of the proximity zone", zoneStart, Ink::Red);
    }
    chart.caption = shines ? captionOnTheZone(spectrum) : "The source's ionising light is off.";
    chart.caveat = qt(gasAssumedBeyond(scenario, inputs.time()));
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
                            .x = {AxisQuantity::in(Unit::KilometrePerSecond, "velocity", "velocity").printedAs("Δv")},
                            .y = {{"transmission", "", "transmission", 1, "transmission F/F_{0}"}, {0, 1}}},
                           [](const LymanAlphaSpectrum&, Point transmitted) { return transmitted; });
}

Chart quasarSpectrumChart(const PlotInputs& inputs) {
    Chart chart = spectrumChartOf(
        inputs,
        {.title = "Seen as a quasar",
         .x = {AxisQuantity::in(Unit::Angstrom, "observed λ", "wavelength").printedAs("λ_{obs}")},
         .y = {{"flux", "", "flux_over_continuum", 1, "F_{λ}/F_{cont}"}, {0, 3.2}}},
        [](const LymanAlphaSpectrum& spectrum, Point transmitted) {
            return Point{spectrum.wavelengthOf(transmitted.x), transmitted.y * quasarFlux(transmitted.x)};
        });
    if (!chart.curves.empty()) {
        Curve emitted{.name = "emitted",
                      .points = chart.curves.front().points,
                      .look = {Ink::Faint, Stroke::Thin},
                      .ownLabel = "without absorption"};
        const double line = chart.placeLink.value_or(PlaceLink{}).values.from;
        std::ranges::for_each(emitted.points, [line](Point& point) {
            point.y = quasarFlux((point.x / line - 1) * constants::lightSpeed);
        });
        chart.add(emitted);
        chart.caption.clear();
    }
    return chart;
}

} // namespace ionfront
