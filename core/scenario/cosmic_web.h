#pragma once

#include "core/scenario/mesh.h"

namespace ionfront {

/// Returns a lognormal field at the centre of each cell, scaled so that its mean over the cells is 1. It is exp(σ g),
/// where σ is the contrast and g a sum of waves with a variance of 1. The waves follow from the seed alone, so any grid
/// samples the same gas.
std::vector<double> cosmicWeb(const Gas& gas, const Mesh& grid);

} // namespace ionfront
