#include "core/scenario/atomic_data.h"

#include "core/physics/constants.h"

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

double recombinationCoefficient(const Scenario& scenario, double temperature) {
    if (const auto* const fixed = std::get_if<Quantity>(&scenario.physics.recombination)) {
        return fixed->cgs();
    }
    return radiativeRecombination(Absorber::HI, std::get<RecombinationCase>(scenario.physics.recombination),
                                  temperature);
}

double ionisedGasRecombination(const Scenario& scenario) {
    return recombinationCoefficient(scenario, scenario.physics.heating ? 1e4 : scenario.gas.temperature.cgs());
}

} // namespace ionfront
