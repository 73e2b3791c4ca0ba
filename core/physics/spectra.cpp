#include "core/physics/spectra.h"

#include "core/physics/constants.h"
#include "core/physics/cross_sections.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ionfront {
namespace {

struct Photons {
    double energy = 0;
    double number = 0;
};

/// Returns the edges of the energy bins, in eV. Bins widen towards high energy, where the cross-sections are small and
/// the photons few. A spectrum that reaches into X-rays gets two thirds of its bins above the last threshold, because a
/// different narrow band of X-rays heats the gas at each depth.
std::vector<double> binEdges(double hardest, int bins) {
    std::vector<double> breaks;
    for (const Absorber absorber : absorbers) {
        if (thresholdEv(absorber) < hardest) {
            breaks.push_back(thresholdEv(absorber));
        }
    }
    const int ranges = static_cast<int>(breaks.size());
    breaks.push_back(hardest);

    const bool xRays = hardest > 500;
    const int perRange = xRays ? std::max(bins / 6, 1) : bins / ranges;
    std::vector<double> edges;
    for (int range = 0; range < ranges; ++range) {
        const bool last = range + 1 == ranges;
        const int count = last ? bins - range * perRange : perRange;
        for (int bin = 0; bin < count; ++bin) {
            const double along = std::pow(static_cast<double>(bin) / count, !last ? 1 : xRays ? 1.3 : 1.5);
            edges.push_back(breaks[range] * std::pow(breaks[range + 1] / breaks[range], along));
        }
    }
    edges.push_back(hardest);
    return edges;
}

/// Samples a bin at the nodes of composite two-point Gauss–Legendre quadrature, with a cut at every kink.
std::vector<Photons> finelySampled(const Continuum& continuum, double from, double to) {
    constexpr int slices = 48;
    const std::vector<double>& kinks = continuum.kinksEv;
    std::vector<double> cuts(std::ranges::upper_bound(kinks, from), std::ranges::lower_bound(kinks, to));
    for (int slice = 0; slice <= slices; ++slice) {
        cuts.push_back(from * std::pow(to / from, static_cast<double>(slice) / slices));
    }
    std::ranges::sort(cuts);

    std::vector<Photons> samples;
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        const double half = (cuts[i] - cuts[i - 1]) / 2;
        for (const double node : {-std::numbers::inv_sqrt3, std::numbers::inv_sqrt3}) {
            const double energy = cuts[i - 1] + half * (1 + node);
            samples.push_back({energy, half * continuum.photonsPerEv(energy)});
        }
    }
    return samples;
}

/// Returns the nodes and weights of the two-point Gaussian quadrature whose weight function is the samples.
std::vector<Photons> gaussPair(const std::vector<Photons>& samples) {
    const auto moment = [&samples](double about, int order) {
        double sum = 0;
        for (const Photons& sample : samples) {
            sum += sample.number * std::pow(sample.energy - about, order);
        }
        return sum;
    };
    const double number = moment(0, 0);
    if (number < 1e-200) {
        return {};
    }
    const double mean = moment(0, 1) / number;
    const double variance = moment(mean, 2) / number;
    if (variance < 1e-12 * mean * mean) {
        return {{mean, number}};
    }
    const double skew = moment(mean, 3) / (2 * number * variance);
    const double spread = std::sqrt(skew * skew + variance);
    return {{mean + skew - spread, number * (spread + skew) / (2 * spread)},
            {mean + skew + spread, number * (spread - skew) / (2 * spread)}};
}

} // namespace

Continuum blackBody(double temperature) {
    const double kT = constants::boltzmann * temperature / constants::electronVolt;
    const double threshold = thresholdEv(Absorber::HI);
    // This is Planck's law E² / (e^(E/kT) - 1), scaled so that a cool star does not underflow.
    const auto shape = [=](double energy) {
        return energy * energy * std::exp((threshold - energy) / kT) / -std::expm1(-energy / kT);
    };
    return {shape, std::min(threshold + 30 * kT, constants::hardestPhotonEv), {}};
}

Continuum powerLaw(double index, double softestEv, double hardestEv) {
    return {
        [=](double energy) { return energy < softestEv ? 0 : std::pow(energy, -index - 1); }, hardestEv, {softestEv}};
}

std::vector<SpectralLine> groupedLines(const Continuum& continuum, int count) {
    const std::vector<double> edges = binEdges(continuum.hardestEv, count / 2);
    std::vector<SpectralLine> lines;
    double total = 0;
    for (std::size_t i = 1; i < edges.size(); ++i) {
        for (const Photons& photons : gaussPair(finelySampled(continuum, edges[i - 1], edges[i]))) {
            lines.push_back({constants::electronVoltCentimetres / photons.energy, photons.number});
            total += photons.number;
        }
    }
    for (SpectralLine& line : lines) {
        line.share /= total;
    }
    return lines;
}

} // namespace ionfront
