#pragma once

#include "core/physics/spectra.h"
#include "core/scenario/scenario.h"

/// A scenario's sources and their photons, in cgs.
namespace ionfront {

double positionOf(const Scenario& scenario, const Source& source);

/// The flux in a slab, the rate in a sphere.
Quantity brightnessOf(const Scenario& scenario, const Source& source);

/// Infinity unless the scenario gives a speed.
double lightSpeedOf(const Scenario& scenario);

double crossSectionOf(const Scenario& scenario, Absorber absorber, double wavelength);

/// Of hydrogen at the Lyman limit.
double thresholdCrossSection(const Scenario& scenario);

/// Of hydrogen.
double recombinationCoefficient(const Scenario& scenario, double temperature);

/// Nothing for lines.
std::optional<Continuum> continuumOf(const Spectrum& spectrum);

bool hasIonisingPhotons(const Table& spectrum);

/// The wavelengths that the march carries: the lines of all sources, from soft to hard.
struct WavelengthGroups {
    std::vector<double> wavelengths;
    std::vector<std::vector<double>> shares; ///< of each source's photons, by source and then by group
};

WavelengthGroups wavelengthGroups(const Scenario& scenario);

/// A bound on the number of groups that takes no time to find.
std::size_t mostGroups(const Scenario& scenario);

} // namespace ionfront
