#pragma once

#include "core/scenario/mesh.h"

#include <span>

namespace ionfront {

/// Adds a round clump's mean density, times a weight, to each cell of a volume. In a periodic one the clump wraps.
void addBall(std::vector<double>& sums, const Scenario& scenario, const Clump& clump, double weight);

/// Adds a cube of densities that is stretched over the volume. Its mass is the same on any mesh.
void addCube(std::vector<double>& densities, const Mesh& mesh, const Cube& cube, double unit);

} // namespace ionfront
