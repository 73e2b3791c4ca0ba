#include "ui/charts/plots/spectrum_charts.h"

#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/light_paths.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"
#include "ui/charts/model/auto_range.h"
#include "ui/charts/view/field_scales.h"
#include "ui/common/wording.h"

#include <numeric>

namespace ionfront {
namespace {

constexpr int spectrumPoints = 300;
constexpr double leastShare = 1e-14; ///< A smaller share of the photons counts as no light.

Axis wavelengthAxis(const RunInfo& runInfo) {
    // The axis reaches down to the hardest group that has a thousandth of a source's photons.
    double shortest = 100 * constants::angstrom;
    for (const std::vector<double>& shares : runInfo.groups.shares) {
        for (std::size_t group = 0; group < shares.size(); ++group) {
            shortest = shares[group] > 1e-3 ? std::min(shortest, runInfo.groups.wavelengths[group]) : shortest;
        }
    }
    const double longest = runInfo.groups.wavelengths.empty() ? 0 : runInfo.groups.wavelengths.front();
    const double bottom = decadesAround({shortest / constants::angstrom, 1e3}).from * constants::angstrom;
    return {AxisQuantity::in(Unit::Angstrom, "λ", "wavelength"),
            {bottom, 1.1 * std::max(longest, constants::thresholdWavelength)},
            Scale::Logarithmic};
}

/// Gives the share of a continuum's ionising photons per unit of ln λ.
class PhotonsPerLnWavelength {
public:
    explicit PhotonsPerLnWavelength(Continuum continuum) : continuum_(std::move(continuum)) {
        const double softest = thresholdEv(Absorber::HI);
        const double step = std::log(continuum_.hardestEv / softest) / (4 * spectrumPoints);
        for (int i = 0; i < 4 * spectrumPoints; ++i) {
            const double energy = softest * std::exp((i + 0.5) * step);
            total_ += energy * continuum_.photonsPerEv(energy) * step;
        }
    }

    double operator()(double wavelength) const {
        const double energy = constants::electronVoltCentimetres / wavelength;
        return energy < thresholdEv(Absorber::HI) || total_ == 0 ? 0
                                                                 : energy * continuum_.photonsPerEv(energy) / total_;
    }

private:
    Continuum continuum_;
    double total_ = 0;
};

std::vector<Point> sampled(const Axis& axis, const std::function<double(double wavelength)>& value) {
    std::vector<Point> points;
    for (int i = 0; i <= spectrumPoints; ++i) {
        const double wavelength = axis.valueAt(static_cast<double>(i) / spectrumPoints);
        points.push_back({wavelength, value(wavelength)});
    }
    return points;
}

double sumOf(const std::vector<double>& amounts) {
    return std::accumulate(amounts.begin(), amounts.end(), 0.0);
}

/// Adds the shares of the groups in the style of the given curve: a continuum's as a line, and the others as stems.
void addByGroup(Chart& chart, const RunInfo& runInfo, std::vector<double> amounts, Curve like) {
    const std::vector<double>& wavelengths = runInfo.groups.wavelengths;
    const double total = sumOf(amounts);
    if (total < leastShare) {
        return;
    }
    const double meanEnergy = std::inner_product(
        amounts.begin(), amounts.end(), wavelengths.begin(), 0.0, std::plus(),
        [total](double amount, double wavelength) { return amount / total * photonEnergyEv(wavelength); });
    like.name += ", mean " + pretty(meanEnergy) + " eV";
    like.ownLabel += ", mean " + pretty(meanEnergy) + " eV";
    for (std::size_t source = 0; source < runInfo.groups.shares.size(); ++source) {
        if (std::optional<Continuum> continuum = continuumOf(runInfo.scenario.sources[source].spectrum)) {
            const PhotonsPerLnWavelength density(std::move(*continuum));
            Curve curve = like;
            curve.look.marker = Marker::None;
            for (std::size_t group = 0; group < amounts.size(); ++group) {
                if (const double share = runInfo.groups.shares[source][group]; share > 0 && amounts[group] >= 0) {
                    curve.points.push_back(
                        {wavelengths[group], std::exchange(amounts[group], -1) * density(wavelengths[group]) / share});
                }
            }
            chart.add(curve);
        }
    }
    Curve lines = like;
    lines.look.stroke = Stroke::Stems;
    for (std::size_t group = 0; group < amounts.size(); ++group) {
        if (amounts[group] >= 0) {
            lines.points.push_back({wavelengths[group], amounts[group]});
        }
    }
    chart.add(lines);
}

/// Returns whether the chart has spectral lines. Their markers stand for values, so no other curve may then have one.
bool hasLines(const Chart& chart) {
    return std::ranges::any_of(chart.curves, [](const Curve& curve) { return curve.look.stroke == Stroke::Stems; });
}

AxisQuantity shareMeasure(const Chart& chart) {
    return hasLines(chart) ? AxisQuantity{"share of photons", "", "share", 1, "N_{γ}/N_{γ,tot}"}
                           : AxisQuantity{"share per ln λ", "", "share", 1, "(dN_{γ}/d ln λ)/N_{γ,tot}"};
}

/// Returns, for each group, the light that would leave empty space in the step that ends at this row. Once all sources
/// are off and no light is on its way, it returns their light at its brightest.
std::vector<double> emittedByGroup(const RunInfo& run, int row) {
    const Scenario& scenario = run.scenario;
    const double end = run.thinning.timeOf(std::max(row, 1));
    const auto byGroup = [&](const auto& brightnessOfSource) {
        std::vector<double> emitted(run.groups.wavelengths.size());
        for (std::size_t i = 0; i < std::min(scenario.sources.size(), run.groups.shares.size()); ++i) {
            std::ranges::transform(emitted, run.groups.shares[i], emitted.begin(),
                                   [brightness = brightnessOfSource(scenario.sources[i])](double sum, double share) {
                                       return sum + brightness * share;
                                   });
        }
        for (std::size_t group = 0; group < emitted.size(); ++group) {
            emitted[group] += run.groups.wavelengths[group] == constants::thresholdWavelength
                                  ? scenario.physics.sourceFunction.cgs()
                                  : 0;
        }
        return emitted;
    };
    const LightPaths paths(scenario);
    const std::vector<double> now = byGroup([&](const Source& source) {
        double sum = 0;
        for (const auto& [edge, x] : {std::pair{Edge::Left, 0.0}, {Edge::Right, scenario.length()}}) {
            const double left = paths.departure(end, std::abs(x - positionOf(scenario, source)));
            sum += shareTowards(scenario, source, edge) *
                   meanBrightness(scenario, source, {left - run.thinning.grid().dt(), left});
        }
        return sum;
    });
    return sumOf(now) > 0 ? now : byGroup([&](const Source& source) { return peakBrightness(scenario, source); });
}

std::vector<double> dividedBy(double total, std::vector<double> amounts) {
    std::ranges::for_each(amounts, [total](double& amount) { amount = total > 0 ? amount / total : 0; });
    return amounts;
}

/// Returns each group's emergent light as a share of what the sources emit, or nothing if the time is not computed.
std::vector<double> emergentShares(const SampledRun& run, double time) {
    const int row = run.thinning().rowNearest(time);
    return run.hasRow(row) && time <= run.scenario().duration() * (1 + 1e-9)
               ? dividedBy(sumOf(emittedByGroup(*run.runInfo, row)), run.rows[row]->emergentByGroup)
               : std::vector<double>();
}

} // namespace

Chart spectrumChart(const PlotInputs& inputs) {
    const RunInfo& runInfo = *inputs.run.runInfo;
    const Scenario& scenario = runInfo.scenario;
    const Interval decades =
        decadesAround({thresholdCrossSection(scenario) / 300, 1.2 * thresholdCrossSection(scenario)});
    Chart chart{.title = "Spectrum and cross-section",
                .x = wavelengthAxis(runInfo),
                .right =
                    Axis{AxisQuantity::in(Unit::SquareCentimetre, "σ", "cross_section"), decades, Scale::Logarithmic}};
    for (std::size_t i = 0; i < runInfo.groups.shares.size(); ++i) {
        constexpr std::array inks{Ink::Light, Ink::Strong, Ink::Sky, Ink::Faint}; // No ion has one of these.
        const CurveStyle look{inks.at(i % inks.size()), Stroke::Solid, CurveStyle::nth(i % 5 + 1).marker};
        Curve curve{QString("source %1").arg(i + 1), {}, {look.ink, Stroke::Stems, look.marker}};
        if (std::optional<Continuum> continuum = continuumOf(scenario.sources[i].spectrum)) {
            curve.points = sampled(chart.x, PhotonsPerLnWavelength(std::move(*continuum)));
            curve.look = {look.ink, Stroke::Solid, i == 0 ? Marker::None : look.marker, Fill::Tint};
        }
        for (std::size_t group = 0; curve.look.stroke == Stroke::Stems && group < runInfo.groups.wavelengths.size();
             ++group) {
            if (runInfo.groups.shares[i][group] > 0) {
                curve.points.push_back({runInfo.groups.wavelengths[group], runInfo.groups.shares[i][group]});
            }
        }
        chart.add(curve);
    }
    fitLinear(chart, shareMeasure(chart));
    chart.y.range.to *= 1.35; // This leaves room for the legend.
    constexpr std::array names{"σ of H I", "σ of He I", "σ of He II"};
    constexpr std::array subjects{Subject::HydrogenI, Subject::HeliumI, Subject::HeliumII};
    for (std::size_t i = 0; i < (scenario.hasHelium() ? absorbers.size() : 1); ++i) {
        const auto crossSection = [&](double wavelength) {
            return crossSectionOf(scenario, absorbers.at(i), wavelength);
        };
        const CurveStyle ion = curveStyleOf(subjects.at(i));
        chart.add({names.at(i),
                   sampled(chart.x, crossSection),
                   {ion.ink, Stroke::Thin, hasLines(chart) ? Marker::None : ion.marker},
                   Legend::Listed,
                   Side::Right});
    }
    return chart;
}

Chart emergentSpectrumChart(const PlotInputs& inputs) {
    const SampledRun& run = inputs.runAt(inputs.time());
    const RunInfo& runInfo = *run.runInfo;
    Chart chart{.title = "Emergent spectrum at t = " + qt(inputs.scenario().timeText(inputs.time())),
                .x = wavelengthAxis(runInfo)};
    const std::vector<double> emitted = emittedByGroup(runInfo, run.thinning().rowNearest(inputs.time()));
    addByGroup(chart, runInfo, dividedBy(sumOf(emitted), emitted),
               {.name = "emitted", .look = {Ink::Faint, Stroke::Thin, Marker::Square}, .ownLabel = "emitted"});
    const double top = valueRange(chart).value_or(Interval{1, 1}).to;
    const std::vector<double> emergent = emergentShares(run, inputs.time());
    addByGroup(chart, runInfo, emergent,
               {.name = "emergent",
                .look = {Ink::Light, Stroke::Solid, Marker::Circle},
                .ownLabel = "escapes, " + pretty(100 * sumOf(emergent), 2) + " %"});
    if (inputs.pinned) {
        addByGroup(chart, *inputs.pinned->runInfo, emergentShares(*inputs.pinned, inputs.time()),
                   {.name = "pinned",
                    .look = {Ink::Light, Stroke::Dashed, Marker::Cross},
                    .legend = Legend::Pinned,
                    .ownLabel = "escapes"});
    }
    chart.notice = emergent.empty()               ? "Not computed at this time"
                   : sumOf(emergent) < leastShare ? "No light gets out at this time"
                                                  : "";
    chart.y = {shareMeasure(chart), {1e-3 * decadesAround({1, top}).to, 10 * top}, Scale::Logarithmic};
    return chart;
}

} // namespace ionfront
