#pragma once

#include "core/scenario/scenario.h"

/// Ntot(x) = ambient + Σ clumps(x) + table(x), in cgs and at t = 0.
namespace ionfront {

/// With u = (x - centre)/width, the peak times exp(-u²); or 1 within |u| ≤ 1; or 1/(1 + u²).
double densityAt(const Clump& clump, double x);
double densityAt(const Gas& gas, double x);

/// ∫ of a clump's density along x, over a span or in all.
double columnOf(const Clump& clump, Interval range);
double columnOf(const Clump& clump);

/// At t = 0: the mean of log T over the atoms in a span, so that a dense clump has its own temperature.
double temperatureWithin(const Gas& gas, Interval range);

/// The average along x, so that a clump thinner than a cell keeps its column.
double meanDensity(const Gas& gas, Interval range);

/// The same over the volume, so that a shell keeps its mass.
double densityByVolume(const Scenario& scenario, Interval range);

/// ∫Ntot² dV, which sets the recombinations in ionised gas.
double squaredDensityIntegral(const Scenario& scenario, Interval range);

} // namespace ionfront
