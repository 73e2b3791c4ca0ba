#pragma once

#include "core/universe/matter_power.h"

#include <vector>

namespace ionfront {

/// Describes a periodic box of the universe.
struct StructureBox {
    CosmicParameters universe;
    double side = 0;
    int cells = 0; ///< The box has this many cells along a side.
    double redshift = 0;
    int seed = 0;
};

/// Returns each cell's density in multiples of the mean, along x first. Particles are moved off a lattice of twice the
/// cells by Zel'dovich's approximation. Each wave follows from the seed and its wave vector alone, so a finer grid only
/// adds smaller structures.
std::vector<double> zeldovichDensities(const StructureBox& box);

} // namespace ionfront
