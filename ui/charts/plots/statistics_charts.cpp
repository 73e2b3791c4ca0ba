#include "ui/charts/plots/statistics_charts.h"

#include "core/analysis/observables/observations.h"
#include "core/base/lookup.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/stars.h"
#include "ui/charts/model/auto_range.h"
#include "ui/charts/plots/dawn_charts.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/tracks.h"
#include "ui/common/wording.h"

#include <numbers>

namespace ionfront {

namespace {

struct InterferometerStyle {
    Interferometer telescope;
    const char* name;
    Ink ink;
    Marker marker;
};

constexpr auto interferometerStyles =
    std::to_array<InterferometerStyle>({{Interferometer::Hera, "HERA", Ink::Red, Marker::Diamond},
                                        {Interferometer::Lofar, "LOFAR", Ink::Green, Marker::Square},
                                        {Interferometer::Mwa, "MWA", Ink::Light, Marker::Circle}});

/// A limit is drawn in colour within this distance in redshift, and else in grey.
constexpr double nearInRedshift = 0.75;

double redshiftAtCursor(const PlotInputs& inputs) {
    return inputs.scenario().expansion().redshiftAt(inputs.time());
}

/// Returns a chart at the cursor's time with one curve of the run's statistics, and the same of the pinned run's.
Chart chartOfStatistics(const PlotInputs& inputs, const QString& title, Curve curve,
                        const std::function<std::vector<Point>(const VolumeStatistics&)>& pointsOf) {
    const double redshift = redshiftAtCursor(inputs);
    Chart chart{.title = title + " at " + redshiftText(redshift)};
    if (const VolumeStatistics* const statistics = statisticsAt(inputs.runAt(inputs.time()), redshift)) {
        curve.points = pointsOf(*statistics);
        chart.add(curve);
    } else {
        chart.notice = "Not computed at this time";
    }
    if (const VolumeStatistics* const pinned = inputs.pinned ? statisticsAt(*inputs.pinned, redshift) : nullptr) {
        chart.add(pinnedTwin(curve, pointsOf(*pinned)));
    }
    return chart;
}

/// Returns how many bins lie below about a third of the Nyquist wavenumber. The cells decide the power beyond.
std::size_t resolvedBinsOf(const VolumeStatistics& statistics) {
    return std::ranges::count_if(statistics.power, [&statistics](const PowerBin& bin) {
        return bin.wavenumber < 0.36 * statistics.power.back().wavenumber;
    });
}

std::vector<Point> pointsOfPower(std::span<const PowerBin> bins) {
    std::vector<Point> points;
    std::ranges::transform(bins, std::back_inserter(points),
                           [](const PowerBin& bin) { return Point{bin.wavenumber, 1e6 * bin.power}; });
    return points;
}

/// Returns a warning if the gas's structure is that of so different a time that its own power is well off.
QString frozenStructureCaveat(const Scenario& scenario, double redshift) {
    const Growth growth(universeOf(scenario.cosmology));
    const double factor = std::pow(growth.factorAt(structureRedshiftOf(scenario)) / growth.factorAt(redshift), 2);
    return !hasStructure(scenario) || Interval{2.0 / 3, 1.5}.contains(factor)
               ? QString()
               : QString(" The web is that of %1, with %2 times the true power.")
                     .arg(redshiftText(structureRedshiftOf(scenario)), pretty(factor, 2));
}

void addPowerLimits(Chart& chart, const PlotInputs& inputs) {
    const double h = universeOf(inputs.scenario().cosmology).h;
    for (const PowerLimit& limit : powerLimits()) {
        const InterferometerStyle& style =
            rowWith(interferometerStyles, &InterferometerStyle::telescope, limit.telescope);
        const bool applies = std::abs(limit.redshift - redshiftAtCursor(inputs)) <= nearInRedshift;
        const QString credit =
            QString("%1 at %2, upper limit (%3)").arg(style.name, redshiftText(limit.redshift), qt(limit.publication));
        chart.add({.name = credit,
                   .points = {{h * limit.wavenumber, limit.power}},
                   .look = {applies ? style.ink : Ink::Faint, Stroke::Points, style.marker, Fill::None, Arrow::Down},
                   .legend = applies ? Legend::Listed : Legend::Unlisted,
                   .ownLabel = style.name,
                   .credit = credit});
    }
}

Axis logarithmicAxis(const AxisQuantity& measure, Interval range) {
    return {.measure = measure, .range = range, .scale = Scale::Logarithmic, .holding = Holding::Never};
}

/// Returns a photoionisation rate against the redshift in the middle of the step whose mean it is.
std::vector<Point> photoRatesOf(const SampledRun& run, std::optional<double> (*rateOf)(const VolumeStatistics&)) {
    std::vector<Point> points;
    for (int row = run.lastRow(); row > 0 && run.rows[row]->statistics; --row) {
        const double rate = rateOf(*run.rows[row]->statistics).value_or(0);
        const double time = run.thinning().timeOf(row) - run.thinning().grid().dt() / 2;
        points.push_back({run.scenario().expansion().redshiftAt(time), rate > 0 ? rate : NAN});
    }
    return points;
}

} // namespace

const VolumeStatistics* statisticsAt(const SampledRun& run, double redshift) {
    if (!hasStatistics(run.scenario())) {
        return nullptr;
    }
    const double time = run.scenario().expansion().timeOf(redshift);
    const int row = run.thinning().rowNearest(time);
    const bool within = Interval{-1e-6, 1 + 1e-6}.contains(time / run.scenario().duration());
    return within && run.hasRow(row) ? run.rows[row]->statistics.get() : nullptr;
}

std::optional<double> powerAt(const VolumeStatistics& statistics, double wavenumber) {
    const auto above = std::ranges::lower_bound(statistics.power, wavenumber, {}, &PowerBin::wavenumber);
    if (above == statistics.power.begin() || above == statistics.power.end()) {
        return std::nullopt;
    }
    const PowerBin& below = *std::prev(above);
    const double share = std::log(wavenumber / below.wavenumber) / std::log(above->wavenumber / below.wavenumber);
    return std::pow(below.power, 1 - share) * std::pow(above->power, share);
}

Chart powerChart(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    Chart chart = chartOfStatistics(
        inputs, "21 cm power", {"this run", {}, {Ink::Purple}}, [](const VolumeStatistics& statistics) {
            return pointsOfPower(std::span(statistics.power).first(resolvedBinsOf(statistics)));
        });
    if (const VolumeStatistics* const statistics =
            statisticsAt(inputs.runAt(inputs.time()), redshiftAtCursor(inputs))) {
        chart.add({"set by the cells",
                   pointsOfPower(
                       std::span(statistics->power).subspan(std::max(resolvedBinsOf(*statistics), std::size_t{1}) - 1)),
                   {Ink::Faint, Stroke::Thin},
                   Legend::Unlisted});
    }
    addPowerLimits(chart, inputs);
    const double fundamental = 2 * std::numbers::pi / comovingMegaparsecs(scenario, scenario.length());
    chart.x = logarithmicAxis({"k", "cMpc⁻¹", "k_per_cMpc"},
                              Interval{0.8, 0.5 * scenario.domain.cells}.scaled(fundamental).joinedWith({0.04, 0.5}));
    chart.y = logarithmicAxis({"Δ²", "mK²", "power_mK2"}, {0.1, 1e4});
    chart.y.range.to =
        std::max(chart.y.range.to, decadesAround(valueRange(chart).value_or(Interval{1, 1}).joinedWith({1, 1})).to);
    // The axis does not follow the last traces of power down, since it would then have a dozen decades.
    for (Curve& curve : chart.curves) {
        curve.look.stroke =
            curve.look.marksValues() || visibleShare(curve, chart) >= 0.5 ? curve.look.stroke : Stroke::Thin;
    }
    chart.noticeIfEmpty = scenario.domain.cells < 12 ? "There are too few cells" : "The sky is nearly even";
    chart.caveat = (spinCaveat(scenario) + frozenStructureCaveat(scenario, redshiftAtCursor(inputs))).trimmed();
    chart.caption = "In grey: limits at other z, and power set by the cells.";
    return chart;
}

Chart bubbleSizesChart(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    Chart chart =
        chartOfStatistics(inputs, "Bubble sizes",
                          {"this run", {}, {Ink::Purple, Stroke::Solid, Marker::None, Fill::Tint}, Legend::Unlisted},
                          [](const VolumeStatistics& statistics) {
                              std::vector<Point> points;
                              points.reserve(statistics.bubbles.bins.size());
                              for (const BubbleSizes::Bin& bin : statistics.bubbles.bins) {
                                  points.push_back({bin.size, bin.sharePerLogarithm});
                              }
                              return points;
                          });
    const double length = comovingMegaparsecs(scenario, scenario.length());
    chart.x = logarithmicAxis({"size R", "cMpc", "size_cMpc", 1, "R"}, {length / scenario.domain.cells / 4, length});
    chart.y = {.measure = {"share per ln R", "", "share_per_ln_size", 1, "R dP/dR"},
               .range = {0, std::max(0.6, 1.05 * valueRange(chart).value_or(Interval{}).to)},
               .holding = Holding::Never};
    if (const VolumeStatistics* const statistics =
            statisticsAt(inputs.runAt(inputs.time()), redshiftAtCursor(inputs))) {
        const BubbleSizes& bubbles = statistics->bubbles;
        chart.notice = bubbles.bins.empty()       ? "No cell is half ionised yet"
                       : bubbles.unended > 0.9999 ? "No neutral gas is left"
                                                  : "";
        chart.caption = bubbles.median ? "Half of the rays end within " + pretty(*bubbles.median, 2) + " cMpc." : "";
        chart.caveat = bubbles.unended >= 0.05
                           ? pretty(100 * bubbles.unended, 2) + " % of the rays do not end within the box."
                       : bubbles.median && *bubbles.median < length / scenario.domain.cells
                           ? "The cells are too large for these bubbles."
                           : "";
    }
    return chart;
}

Chart photoRateChart(const PlotInputs& inputs) {
    const Expansion expansion = inputs.scenario().expansion();
    Chart chart{.title = "Photoionisation rate",
                .x = {.measure = redshiftMeasure(),
                      .range = {expansion.redshiftAt(inputs.scenario().duration()), expansion.redshiftAt(0)},
                      .holding = Holding::Never}};
    addWithPinned(chart, inputs, {"mean in the bubbles", {}, {Ink::Light, Stroke::Solid, Marker::Circle}},
                  [](const SampledRun& run) {
                      return photoRatesOf(
                          run, [](const VolumeStatistics& statistics) { return statistics.photoRateInBubbles; });
                  });
    addWithPinned(chart, inputs, {"median of all gas", {}, {Ink::Purple, Stroke::Solid, Marker::Square}},
                  [](const SampledRun& run) {
                      return photoRatesOf(run, [](const VolumeStatistics& statistics) {
                          // While most gas is dark, the median is only the trace of light that the march leaves in a
                          // shadow.
                          return statistics.medianPhotoRate > 1e-3 * statistics.photoRateInBubbles.value_or(INFINITY)
                                     ? std::optional(statistics.medianPhotoRate)
                                     : std::nullopt;
                      });
                  });
    fitDecades(chart, AxisQuantity::in(Unit::PerSecond, "Γ", "photoionisation_rate").printedAs("Γ_{HI}"), 4);
    chart.cursor = {Side::Bottom, redshiftAtCursor(inputs), redshiftText(redshiftAtCursor(inputs))};
    chart.noticeIfEmpty = "No cell is wholly ionised";
    return chart;
}

} // namespace ionfront
