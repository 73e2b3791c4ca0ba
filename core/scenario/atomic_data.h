#pragma once

#include "core/scenario/scenario.h"

/// The cross-sections and recombination coefficients that a scenario has chosen, in cgs.
namespace ionfront {

double crossSectionOf(const Scenario& scenario, Absorber absorber, double wavelength);

/// Returns the cross-section of hydrogen at the Lyman limit.
double thresholdCrossSection(const Scenario& scenario);

/// Returns the optical depth per cm of the absorbers that are too small to resolve. It is that of t = 0, and zero for
/// photons that cannot ionise.
double unresolvedOpacity(const Scenario& scenario, double wavelength);

/// Returns the recombination coefficient of hydrogen, times the clumping factor.
double recombinationCoefficient(const Scenario& scenario, double temperature);

/// Returns the recombination coefficient for estimates. It is taken at the gas's temperature or, with heating, at the
/// 10⁴ K near which ionised gas settles.
double ionisedGasRecombination(const Scenario& scenario);

/// The ionisations and the heat, in erg, that the uniform UV background gives one atom or ion each second.
struct BackgroundRate {
    double ionisations = 0;
    double heat = 0;
};

/// Returns the background's rates for each absorber. Its spectrum is J_ν ∝ ν⁻², up to the threshold of He II.
std::array<BackgroundRate, absorbers.size()> backgroundRates(const Scenario& scenario);

/// Returns whether light that is the same everywhere ionises the gas: the UV background, or the X-rays of cosmic dawn.
bool hasEvenLight(const Scenario& scenario);

/// Returns whether the scenario has neither a UV background nor secondary ionisation. The reference solutions leave
/// both out.
bool hasOnlyDirectIonisation(const Scenario& scenario);

} // namespace ionfront
