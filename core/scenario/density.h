#pragma once

#include "core/scenario/scenario.h"

/// Ntot(x) = ambient + Σ peak · exp(-((x - centre)/width)²) + table(x), in cgs.
namespace ionfront {

double densityAt(const Gas& gas, double x);

/// The exact average, so that a clump thinner than a cell keeps its column.
double meanDensity(const Gas& gas, Interval range);

} // namespace ionfront
