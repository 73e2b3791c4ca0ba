#pragma once

#include "core/physics/spectra.h"
#include "core/scenario/scenario.h"

/// The sources' spectra, and the wavelengths that stand in for them in the march.
namespace ionfront {

/// Nothing for lines.
std::optional<Continuum> continuumOf(const Spectrum& spectrum);

bool hasIonisingPhotons(const Table& spectrum);

/// The share of a source's photons that can ionise hydrogen. Only lines may be softer.
double ionisingShare(const Spectrum& spectrum);

/// The wavelengths that the march carries: the lines of all sources, from soft to hard.
struct WavelengthGroups {
    std::vector<double> wavelengths;
    std::vector<std::vector<double>> shares; ///< of each source's photons, by source and then by group
};

WavelengthGroups wavelengthGroups(const Scenario& scenario);

/// A bound on the number of groups that takes no time to find.
std::size_t mostGroups(const Scenario& scenario);

} // namespace ionfront
