#pragma once

#include "core/scenario/mesh.h"

namespace ionfront {

/// Returns a lognormal random field with a mean of 1 at the centre of each cell: exp(σ g - σ²/2), where σ is the
/// contrast and g is a sum of plane waves with a variance of 1. The waves follow from the seed alone, so any mesh
/// samples the same gas.
std::vector<double> cosmicWeb(const Gas& gas, const Mesh& grid);

} // namespace ionfront
