#pragma once

#include "core/physics/spectra.h"
#include "core/scenario/scenario.h"

/// A scenario's sources and their photons, in cgs.
namespace ionfront {

double positionOf(const Scenario& scenario, const Source& source);

/// The flux in a slab, the rate in a sphere.
Quantity brightnessOf(const Scenario& scenario, const Source& source);

/// The same, averaged over a span of time.
double meanBrightness(const Scenario& scenario, const Source& source, Interval span);

/// The share of a source's photons that travels towards an edge. A sphere's surface counts as the right edge.
double shareTowards(const Scenario& scenario, const Source& source, Edge edge);

/// The edge from which all light comes, if there is one. A sphere's centre counts as the left edge.
std::optional<Edge> litSide(const Scenario& scenario);

/// Whether no source gives any light during the run.
bool staysDark(const Scenario& scenario);

/// Up to when a source keeps the brightness with which it switches on; zero if it has a light curve.
double steadyUntil(const Source& source);

/// Infinity unless the scenario gives a speed.
double lightSpeedOf(const Scenario& scenario);

/// The scenario's speed, or else the real one.
double finiteLightSpeed(const Scenario& scenario);

double crossSectionOf(const Scenario& scenario, Absorber absorber, double wavelength);

/// Of hydrogen at the Lyman limit.
double thresholdCrossSection(const Scenario& scenario);

/// Of hydrogen.
double recombinationCoefficient(const Scenario& scenario, double temperature);

/// The same for estimates: at the gas's temperature, or with heating at the 10⁴ K that ionised gas settles near.
double ionisedGasRecombination(const Scenario& scenario);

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
