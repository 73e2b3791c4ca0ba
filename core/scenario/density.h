#pragma once

#include "core/scenario/scenario.h"

/// Ntot(x) = ambient + Σ peak · exp(-((x - centre)/width)²) + table(x), in cgs.
namespace ionfront {

double densityAt(const Gas& gas, double x);

/// The average along x, so that a clump thinner than a cell keeps its column.
double meanDensity(const Gas& gas, Interval range);

/// The same over the volume, so that a shell keeps its mass.
double densityByVolume(const Scenario& scenario, Interval range);

/// ∫Ntot² dV, which sets the recombinations in ionised gas.
double squaredDensityIntegral(const Scenario& scenario, Interval range);

} // namespace ionfront
