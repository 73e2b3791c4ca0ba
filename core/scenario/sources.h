#pragma once

#include "core/scenario/scenario.h"

/// Where a scenario's sources are, how bright they are and how fast their light travels, in cgs.
namespace ionfront {

bool sourcesCanMove(const Scenario& scenario);
double positionOf(const Scenario& scenario, const Source& source);

/// The flux in a slab, the rate in a sphere.
Quantity brightnessOf(const Scenario& scenario, const Source& source);

/// The same in cgs, at the top of its light curve.
double peakBrightness(const Scenario& scenario, const Source& source);

/// The same, averaged over a span of time.
double meanBrightness(const Scenario& scenario, const Source& source, Interval span);

/// The share of a source's photons that travels towards an edge. A sphere's surface counts as the right edge.
double shareTowards(const Scenario& scenario, const Source& source, Edge edge);

/// The edge from which all light comes, if there is one. A sphere's centre counts as the left edge.
std::optional<Edge> litSide(const Scenario& scenario);

/// Whether no source gives any light during the run.
bool staysDark(const Scenario& scenario);

/// Up to when a source keeps the brightness with which it switches on; zero if it has a light curve.
double steadyUntil(const Source& source);

/// Infinity unless the scenario gives a speed.
double lightSpeedOf(const Scenario& scenario);

/// The scenario's speed, or else the real one.
double finiteLightSpeed(const Scenario& scenario);

} // namespace ionfront
