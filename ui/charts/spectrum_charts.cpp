#include "ui/charts/spectrum_charts.h"

#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"
#include "ui/common/wording.h"

#include <numeric>

namespace ionfront {
namespace {

constexpr int spectrumPoints = 300;

Axis wavelengthAxis(const RunInfo& runInfo) {
    // Down to the hardest group with a thousandth of a source's photons.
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

/// The share of a continuum's ionising photons per unit of ln λ.
class Density {
public:
    explicit Density(Continuum continuum) : continuum_(std::move(continuum)) {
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

/// Draws amounts by group: a continuum's as a curve, and the others as lines.
void addByGroup(Chart& chart, const RunInfo& runInfo, std::vector<double> amounts, const QString& name,
                CurveStyle look) {
    const std::vector<double>& wavelengths = runInfo.groups.wavelengths;
    const double total = std::accumulate(amounts.begin(), amounts.end(), 0.0);
    if (total < 1e-90) {
        return;
    }
    const double meanEnergy = std::inner_product(
        amounts.begin(), amounts.end(), wavelengths.begin(), 0.0, std::plus(),
        [total](double amount, double wavelength) { return amount / total * photonEnergyEv(wavelength); });
    const QString label = name + ", mean " + pretty(meanEnergy) + " eV";
    for (std::size_t source = 0; source < runInfo.groups.shares.size(); ++source) {
        if (std::optional<Continuum> continuum = continuumOf(runInfo.scenario.sources[source].spectrum)) {
            const Density density(std::move(*continuum));
            Curve curve{label, {}, {look.ink, look.stroke, look.marker, Fill::None}};
            for (std::size_t group = 0; group < amounts.size(); ++group) {
                if (const double share = runInfo.groups.shares[source][group]; share > 0 && amounts[group] >= 0) {
                    curve.points.push_back({wavelengths[group], std::exchange(amounts[group], -1) / total *
                                                                    density(wavelengths[group]) / share});
                }
            }
            chart.add(curve);
        }
    }
    Curve lines{label, {}, {look.ink, Stroke::Stems, look.marker}};
    for (std::size_t group = 0; group < amounts.size(); ++group) {
        if (amounts[group] >= 0) {
            lines.points.push_back({wavelengths[group], amounts[group] / total});
        }
    }
    chart.add(lines);
}

/// With room for the legend.
void fitShares(Chart& chart) {
    const bool lines =
        std::ranges::any_of(chart.curves, [](const Curve& curve) { return curve.look.stroke == Stroke::Stems; });
    chart.fitLinear({lines ? "share of photons" : "share per ln λ", "", "share"});
    chart.y.range.to *= 1.35;
}

void addEmergent(Chart& chart, const SampledRun& run, double time, const QString& name, CurveStyle look) {
    if (const int row = run.thinning().rowNearest(time); run.hasRow(row)) {
        addByGroup(chart, *run.runInfo, run.rows[row]->emergentByGroup, name, look);
    }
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
        const CurveStyle look = CurveStyle::nth(i + 1);
        Curve curve{QString("source %1").arg(i + 1), {}, {look.ink, Stroke::Stems, look.marker}};
        if (std::optional<Continuum> continuum = continuumOf(scenario.sources[i].spectrum)) {
            curve.points = sampled(chart.x, Density(std::move(*continuum)));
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
    fitShares(chart);
    constexpr std::array names{"σ of H I", "σ of He I", "σ of He II"};
    constexpr std::array strokes{Stroke::Thin, Stroke::DashDot, Stroke::Dotted};
    for (std::size_t i = 0; i < (scenario.hasHelium() ? absorbers.size() : 1); ++i) {
        const auto crossSection = [&](double wavelength) {
            return crossSectionOf(scenario, absorbers.at(i), wavelength);
        };
        chart.add({names.at(i),
                   sampled(chart.x, crossSection),
                   {i == 0 ? Ink::Strong : Ink::Faint, strokes.at(i)},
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
    std::vector<double> emitted(runInfo.groups.wavelengths.size());
    for (std::size_t i = 0; i < runInfo.groups.shares.size(); ++i) {
        const double brightness = meanBrightness(runInfo.scenario, runInfo.scenario.sources[i],
                                                 {0, std::max(inputs.time(), runInfo.thinning.timeOf(1))});
        std::ranges::transform(emitted, runInfo.groups.shares[i], emitted.begin(),
                               [brightness](double sum, double share) { return sum + brightness * share; });
    }
    addByGroup(chart, runInfo, emitted, "emitted", {Ink::Faint, Stroke::Thin, Marker::Square});
    const std::size_t before = chart.curves.size();
    addEmergent(chart, run, inputs.time(), "emergent", {Ink::Light, Stroke::Solid, Marker::Circle});
    chart.notice = chart.curves.size() == before ? "No light gets out at this time" : "";
    if (inputs.pinned) {
        addEmergent(chart, *inputs.pinned, inputs.time(), "pinned", {Ink::Light, Stroke::Dashed, Marker::Cross});
    }
    fitShares(chart);
    return chart;
}

} // namespace ionfront
