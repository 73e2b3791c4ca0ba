#include "core/universe/dawn.h"

#include "core/base/table.h"
#include "core/physics/constants.h"
#include "core/physics/expansion.h"
#include "core/physics/photoelectrons.h"
#include "core/physics/rates.h"
#include "core/universe/redshifting_light.h"

#include <algorithm>
#include <numbers>

namespace ionfront {

namespace {

constexpr double hardestXRayEv = 1e4;
constexpr int emittingBins = 300;

/// The last bin ends just above hydrogen's threshold.
constexpr int xRayBins = 660;

/// Recombination has left this share of the gas ionised.
constexpr double leftOverIons = 2e-4;

constexpr double atomsPerHydrogen = 1 + constants::heliumByNumber;

/// A photon that redshifts into the nth Lyman line ends as Lyman α with this chance, from n = 2 on (Pritchard &
/// Furlanetto 2006, MNRAS 367, 1057).
constexpr std::array recycledShares{1.0,   0.0,   .2609, .3078, .3259, .3353, .3410, .3448, .3476, .3496, .3512,
                                    .3524, .3535, .3543, .3550, .3556, .3561, .3565, .3569, .3572, .3575, .3578};

constexpr std::array electronFits{heatFit, hydrogenFit, heliumFit};

/// What the photons of one bin do to neutral gas.
struct XRayBin {
    struct Photoelectron {
        double share = 0; ///< Its absorber takes this share of the photons.
        double energyEv = 0;
        std::array<double, electronFits.size()> slowness{};
    };

    double crossSection = 0;  ///< That of a hydrogen atom together with its helium.
    double photonsPerErg = 0; ///< The bin gets this many photons for each erg between 0.5 and 2 keV.
    std::array<Photoelectron, 2> electrons;
};

std::vector<XRayBin> binsOf(const RedshiftingLight& light) {
    std::vector<XRayBin> bins(xRayBins);
    for (int i = 0; i < xRayBins; ++i) {
        XRayBin& bin = bins[i];
        const double energy = light.energyOf(i);
        const std::array areas{vernerCrossSection(Absorber::HI, energy),
                               constants::heliumByNumber * vernerCrossSection(Absorber::HeI, energy)};
        bin.crossSection = areas[0] + areas[1];
        // The spectrum is L_E ∝ 1/E, which has the same energy in each bin.
        bin.photonsPerErg =
            i < emittingBins ? DawnHistory::stepWidth / (std::log(4) * energy * constants::electronVolt) : 0;
        for (std::size_t s = 0; s < areas.size(); ++s) {
            XRayBin::Photoelectron& electron = bin.electrons.at(s);
            electron = {areas.at(s) / bin.crossSection, energy - thresholdEv(absorbers.at(s))};
            std::ranges::transform(electronFits, electron.slowness.begin(),
                                   [&electron](const ElectronFit& fit) { return fit.slownessAt(electron.energyEv); });
        }
    }
    return bins;
}

/// Returns the ionisations and the heat that come of the photons absorbed in each bin.
XRayDose doseOf(std::span<const double> absorbed, std::span<const XRayBin> bins, double ionised) {
    const double x = std::clamp(ionised, leastFittedIonisation, 1.0);
    std::array<double, electronFits.size()> fast{};
    std::array<double, electronFits.size()> slow{};
    for (std::size_t i = 0; i < electronFits.size(); ++i) {
        const ElectronFit& fit = electronFits.at(i);
        fast.at(i) = fit.fast * std::pow(1 - std::pow(x, fit.a), fit.b);
        slow.at(i) = fit.slow * std::pow(x, fit.c) * std::pow(1 - std::pow(x, fit.d), 2);
    }
    double photons = 0;
    double energy = 0;
    std::array<double, electronFits.size()> spent{}; // The first is the energy that does not become heat.
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        for (std::size_t s = 0; s < 2 && absorbed[bin] > 0; ++s) {
            const XRayBin::Photoelectron& electron = bins[bin].electrons[s];
            const double own = absorbed[bin] * electron.share * electron.energyEv;
            photons += absorbed[bin] * electron.share;
            energy += own;
            for (std::size_t i = 0; i < spent.size(); ++i) {
                spent[i] +=
                    electron.slowness[i] > 0 ? own * std::max(fast[i] - slow[i] * electron.slowness[i], 0.0) : 0;
            }
        }
    }
    return {photons + spent[1] / thresholdEv(Absorber::HI) + spent[2] / thresholdEv(Absorber::HeI),
            (energy - spent[0]) * constants::electronVolt};
}

/// Returns the temperature T at which T + factor × Λ(T) is the given one, where Λ is the cooling by hydrogen's lines.
double afterLineCooling(double temperature, double factor) {
    constexpr double tooColdForLines = 4000;
    Interval range{std::min(temperature, tooColdForLines), temperature};
    while (range.size() > 1e-4 * range.from) {
        const double middle = std::sqrt(range.from * range.to);
        (middle + factor * excitationCooling(Absorber::HI, middle) > temperature ? range.to : range.from) = middle;
    }
    return range.middle();
}

} // namespace

DawnHistory::DawnHistory(const CosmicParameters& universe, Interval redshifts,
                         const std::function<DawnLight(double)>& lightAt)
    : start_(redshifts.to),
      states_(2 + static_cast<std::size_t>(std::log((1 + redshifts.to) / (1 + redshifts.from)) / stepWidth)) {
    std::vector<DawnLight> light(states_.size());
    std::ranges::generate(light, [&, step = 0]() mutable { return lightAt(redshiftOf(step++)); });
    heatGas(universe, light);
    addLymanAlpha(universe, light);
}

double DawnHistory::redshiftOf(double steps) const {
    return (1 + start_) * std::exp(-steps * stepWidth) - 1;
}

void DawnHistory::heatGas(const CosmicParameters& universe, const std::vector<DawnLight>& light) {
    RedshiftingLight xRays(hardestXRayEv, stepWidth, xRayBins);
    static const std::vector<XRayBin> bins = binsOf(xRays);
    const double atomsToday = meanDensityToday(universe.hubbleAt(0), universe.baryons) * atomsPerHydrogen;
    const double halfCooling = std::exp(-stepWidth); // Expansion cools the gas by this factor in half a step.
    std::vector<double> emitted(xRayBins);
    std::vector<double> depths(xRayBins);
    states_.front().gas = {leftOverIons, adiabaticTemperature(start_)};
    for (int step = 1; step < std::ssize(states_); ++step) {
        const auto& [gas, soFar] = states_[step - 1];
        const double redshift = redshiftOf(step - 0.5);
        const double seconds = stepWidth / universe.hubbleAt(redshift);
        const double atoms = atomsToday * std::pow(1 + redshift, 3);
        const double neutral = std::max(1 - gas.ionised, 1e-9);
        const double energyPerAtom = (light[step - 1].xRays + light[step].xRays) / 2 * seconds / atomsToday;
        const double column = constants::lightSpeed * seconds * neutral * atoms / atomsPerHydrogen;
        std::ranges::transform(bins, emitted.begin(),
                               [=](const XRayBin& bin) { return energyPerAtom * bin.photonsPerErg; });
        std::ranges::transform(bins, depths.begin(), [=](const XRayBin& bin) { return column * bin.crossSection; });
        const XRayDose perAtom = doseOf(xRays.step(emitted, depths), bins, gas.ionised);
        const XRayDose dose{perAtom.ionisations / neutral, perAtom.heat / neutral};

        // The ionised fraction follows equation (28), so it stays within 0 and 1.
        const double recombinations =
            radiativeRecombination(Absorber::HI, RecombinationCase::B, gas.temperature) * atoms * gas.ionised * seconds;
        const double rate = dose.ionisations + recombinations;
        const double balance = dose.ionisations / rate;
        const double ionised = std::lerp(gas.ionised, balance, -std::expm1(-rate));
        const double meanIonised = std::lerp(balance, gas.ionised, -std::expm1(-rate) / rate);
        const double heat = dose.heat * (1 - meanIonised);
        const double perErg = 1 / (1.5 * constants::boltzmann * (1 + ionised));
        const double compton = comptonCooling(redshift) * meanIonised * seconds * perErg;
        const double heated = (halfCooling * gas.temperature * (1 + gas.ionised) / (1 + ionised) + heat * perErg +
                               compton * backgroundTemperature(redshift)) /
                              (1 + compton);
        const double cooled =
            afterLineCooling(heated, ionised * (1 - ionised) * atoms / atomsPerHydrogen * seconds * perErg);
        states_[step] = {{ionised, std::clamp(halfCooling * cooled, constants::coldestGas, constants::hottestGas)},
                         {soFar.ionisations + dose.ionisations, soFar.heat + dose.heat}};
    }
}

/// A photon is absorbed at the first line that it redshifts into, so each line sees the stars only as far back as the
/// next line's frequency.
void DawnHistory::addLymanAlpha(const CosmicParameters& universe, const std::vector<DawnLight>& light) {
    constexpr double bandInHertz =
        constants::lightSpeed * (1 / constants::thresholdWavelength - 1 / constants::lymanAlphaWavelength);
    std::vector<Point> perStep;
    for (int step = 0; step < std::ssize(states_); ++step) {
        const double distance =
            constants::lightSpeed * (1 + redshiftOf(step)) * stepWidth / universe.hubbleAt(redshiftOf(step));
        perStep.push_back({1.0 * step, light[step].lymanPhotons / bandInHertz * distance});
    }
    const Table emitted(std::move(perStep));
    for (std::size_t line = 0; line < recycledShares.size(); ++line) {
        const auto level = static_cast<double>(line + 2);
        const double stepsBack = std::log((1 - std::pow(level + 1, -2)) / (1 - std::pow(level, -2))) / stepWidth;
        for (int step = 0; step < std::ssize(states_); ++step) {
            states_[step].gas.lymanAlphaFlux +=
                recycledShares.at(line) * emitted.integral({step - stepsBack, 1.0 * step});
        }
    }
    for (int step = 0; step < std::ssize(states_); ++step) {
        states_[step].gas.lymanAlphaFlux *= std::pow(1 + redshiftOf(step), 2) / (4 * std::numbers::pi);
    }
}

DawnHistory::State DawnHistory::stateAt(double redshift) const {
    const double steps =
        std::clamp(std::log((1 + start_) / (1 + redshift)) / stepWidth, 0.0, static_cast<double>(states_.size() - 1));
    const std::size_t before = std::min(static_cast<std::size_t>(steps), states_.size() - 2);
    const State& one = states_[before];
    const State& next = states_[before + 1];
    const auto between = [share = steps - static_cast<double>(before)](double from, double to) {
        return std::lerp(from, to, share);
    };
    return {{between(one.gas.ionised, next.gas.ionised), between(one.gas.temperature, next.gas.temperature),
             between(one.gas.lymanAlphaFlux, next.gas.lymanAlphaFlux)},
            {between(one.soFar.ionisations, next.soFar.ionisations), between(one.soFar.heat, next.soFar.heat)}};
}

DawnGas DawnHistory::at(double redshift) const {
    return stateAt(redshift).gas;
}

XRayDose DawnHistory::doseBetween(double earlier, double later) const {
    const XRayDose from = stateAt(earlier).soFar;
    const XRayDose to = stateAt(later).soFar;
    return {std::max(to.ionisations - from.ionisations, 0.0), std::max(to.heat - from.heat, 0.0)};
}

} // namespace ionfront
