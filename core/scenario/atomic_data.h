#pragma once

#include "core/scenario/scenario.h"

/// The cross-sections and recombination coefficients that a scenario has chosen, in cgs.
namespace ionfront {

double crossSectionOf(const Scenario& scenario, Absorber absorber, double wavelength);

/// Of hydrogen at the Lyman limit.
double thresholdCrossSection(const Scenario& scenario);

/// Of hydrogen.
double recombinationCoefficient(const Scenario& scenario, double temperature);

/// The same for estimates: at the gas's temperature, or with heating at the 10⁴ K that ionised gas settles near.
double ionisedGasRecombination(const Scenario& scenario);

} // namespace ionfront
