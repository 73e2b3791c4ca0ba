#pragma once

#include "core/physics/spectra.h"
#include "core/scenario/scenario.h"

/// These functions turn the sources' spectra into the few wavelengths that stand in for them in the march.
namespace ionfront {

/// Returns the shape of a continuous spectrum, or nothing for a spectrum of lines.
std::optional<Continuum> continuumOf(const Spectrum& spectrum);

bool hasIonisingPhotons(const Table& spectrum);

/// Returns the share of a source's photons that can ionise hydrogen. Only a spectrum of lines can have softer ones.
double ionisingShare(const Spectrum& spectrum);

/// The wavelengths that the march carries: the lines of all sources, from soft to hard.
struct WavelengthGroups {
    std::vector<double> wavelengths;
    std::vector<std::vector<double>> shares; ///< The shares of each source's photons, by source and then by group.
};

WavelengthGroups wavelengthGroups(const Scenario& scenario);

/// Returns an upper bound on the number of groups, without the cost of working them out.
std::size_t mostGroups(const Scenario& scenario);

} // namespace ionfront
