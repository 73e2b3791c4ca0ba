#pragma once

#include "core/scenario/scenario.h"

/// The cross-sections and recombination coefficients that a scenario has chosen, in cgs.
namespace ionfront {

double crossSectionOf(const Scenario& scenario, Absorber absorber, double wavelength);

/// Of hydrogen at the Lyman limit.
double thresholdCrossSection(const Scenario& scenario);

/// Of hydrogen, times the clumping factor.
double recombinationCoefficient(const Scenario& scenario, double temperature);

/// The same for estimates: at the gas's temperature, or with heating at the 10⁴ K that ionised gas settles near.
double ionisedGasRecombination(const Scenario& scenario);

/// What the even background does to one atom or ion each second.
struct BackgroundRate {
    double ionisations = 0;
    double heat = 0;
};

/// By absorber, for J_ν ∝ ν⁻² up to He II's threshold.
std::array<BackgroundRate, absorbers.size()> backgroundRates(const Scenario& scenario);

/// Whether there is neither a background nor a secondary ionisation, which the solutions to compare with leave out.
bool hasOnlyDirectIonisation(const Scenario& scenario);

} // namespace ionfront
