#include "core/scenario/atomic_data.h"

#include "core/physics/constants.h"
#include "core/physics/spectra.h"
#include "core/scenario/stars.h"

namespace ionfront {

double crossSectionOf(const Scenario& scenario, Absorber absorber, double wavelength) {
    if (const auto* const atThreshold = std::get_if<Quantity>(&scenario.physics.crossSection)) {
        return absorber == Absorber::HI ? cubicCrossSection(atThreshold->cgs(), wavelength) : 0;
    }
    return vernerCrossSection(absorber, photonEnergyEv(wavelength));
}

double thresholdCrossSection(const Scenario& scenario) {
    return crossSectionOf(scenario, Absorber::HI, constants::thresholdWavelength);
}

double unresolvedOpacity(const Scenario& scenario, double wavelength) {
    const std::optional<Quantity>& path = scenario.physics.meanFreePath;
    return path && wavelength <= constants::thresholdWavelength
               ? std::pow(wavelength / constants::thresholdWavelength, 1.5) / path->cgs()
               : 0;
}

double recombinationCoefficient(const Scenario& scenario, double temperature) {
    if (const auto* const fixed = std::get_if<Quantity>(&scenario.physics.recombination)) {
        return scenario.gas.clumping * fixed->cgs();
    }
    return scenario.gas.clumping * radiativeRecombination(Absorber::HI,
                                                          std::get<RecombinationCase>(scenario.physics.recombination),
                                                          temperature);
}

std::array<BackgroundRate, absorbers.size()> backgroundRates(const Scenario& scenario) {
    std::array<BackgroundRate, absorbers.size()> rates{};
    if (scenario.physics.background.number == 0) {
        return rates;
    }
    static const std::vector<SpectralLine> lines = groupedLines(powerLaw(2, 0, thresholdEv(Absorber::HeII)), 16);
    for (const Absorber absorber : absorbers) {
        BackgroundRate& rate = rates.at(static_cast<std::size_t>(absorber));
        for (const auto& [wavelength, share] : lines) {
            const double part = share * crossSectionOf(scenario, absorber, wavelength);
            rate.ionisations += part;
            rate.heat += part * (photonEnergyEv(wavelength) - thresholdEv(absorber)) * constants::electronVolt;
        }
    }
    const double scale = scenario.physics.background.cgs() / rates.front().ionisations;
    std::ranges::for_each(rates,
                          [scale](BackgroundRate& rate) { rate = {scale * rate.ionisations, scale * rate.heat}; });
    return rates;
}

bool hasEvenLight(const Scenario& scenario) {
    return scenario.physics.background.number > 0 || xRaysActOnCells(scenario);
}

bool hasOnlyDirectIonisation(const Scenario& scenario) {
    return scenario.physics.background.number == 0 && !scenario.physics.secondaryIonisation;
}

double ionisedGasRecombination(const Scenario& scenario) {
    return recombinationCoefficient(scenario, scenario.physics.heating ? 1e4 : scenario.gas.temperature.cgs());
}

} // namespace ionfront
