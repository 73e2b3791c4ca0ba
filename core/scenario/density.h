#pragma once

#include "core/scenario/scenario.h"

/// These functions describe the gas along x, in cgs and at t = 0: Ntot(x) = ambient + Σ clumps(x) + table(x).
namespace ionfront {

/// Returns the density of a clump. With u = (x - centre)/width, it is the peak times exp(-u²) for a Gaussian, times 1
/// within |u| ≤ 1 for a flat top, and times 1/(1 + u²) for a halo.
double densityAt(const Clump& clump, double x);
double densityAt(const Gas& gas, double x);

/// Returns the integral of a clump's density along x, over a range or over the whole clump.
double columnOf(const Clump& clump, Interval range);
double columnOf(const Clump& clump);

/// Returns the initial temperature in a range. It averages log T over the atoms, so that a dense clump has its own
/// temperature.
double temperatureWithin(const Gas& gas, Interval range);

/// Returns the density averaged along x, so that a clump thinner than a cell keeps its column.
double meanDensity(const Gas& gas, Interval range);

/// Returns the density averaged over the volume, so that a spherical shell keeps its mass.
double densityByVolume(const Scenario& scenario, Interval range);

/// Returns ∫Ntot² dV, which sets the number of recombinations in ionised gas.
double squaredDensityIntegral(const Scenario& scenario, Interval range);

} // namespace ionfront
