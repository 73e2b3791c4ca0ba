#pragma once

#include "core/scenario/mesh.h"

/// The gas of a slice at t = 0: ambient × web + round clumps + table(x) + plane.
namespace ionfront {

/// The mean of each cell; the web is taken at its centre.
std::vector<double> meshDensities(const Scenario& scenario);

/// As temperatureWithin().
std::vector<double> meshTemperatures(const Scenario& scenario, const std::vector<double>& densities);

/// About the mean over the domain, in any geometry. It takes no time to find.
double typicalDensity(const Scenario& scenario);

/// What a user must know of a slice's ionised share. It is empty if only plane waves shine.
std::string_view planeCaveat(const Scenario& scenario);

} // namespace ionfront
