#pragma once

#include "core/scenario/mesh.h"

/// These functions describe the gas of a slice or a volume at t = 0: ambient × web + round clumps + table(x) + a plane
/// or a cube.
namespace ionfront {

/// Describes what a slice's plane or a volume's cube adds to the gas. Both numbers are zero if there is none.
struct ImportedDensities {
    double mean = 0;
    double largest = 0;
};

ImportedDensities importedDensities(const Scenario& scenario);

/// Returns the mean density of each cell. The cosmic web is sampled at the cell's centre.
std::vector<double> meshDensities(const Scenario& scenario);

/// Returns the initial temperature of each cell, by averaging log T over its atoms as temperatureWithin() does.
std::vector<double> meshTemperatures(const Scenario& scenario, const std::vector<double>& densities);

/// Returns a quick estimate of the mean density over the domain, in any geometry.
double typicalDensity(const Scenario& scenario);

/// Returns the warning that a plane of point sources is more ionised than a volume would be. It is empty for a geometry
/// with a volume, and if only plane waves shine.
std::string_view planeCaveat(const Scenario& scenario);

} // namespace ionfront
