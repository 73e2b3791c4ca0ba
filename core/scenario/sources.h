#pragma once

#include "core/scenario/scenario.h"

/// These functions say where a scenario's sources are, how bright they are and how fast their light travels, in cgs.
namespace ionfront {

bool sourcesCanMove(const Scenario& scenario);
double positionOf(const Scenario& scenario, const Source& source);

/// Returns the flux of a plane wave, or the photon rate of a point source.
Quantity brightnessOf(const Scenario& scenario, const Source& source);

/// Returns a source's brightness at the top of its light curve.
double peakBrightness(const Scenario& scenario, const Source& source);

/// Returns the share of a source's light that its brightest point gives, which is 1 unless it is spread out. Haloes
/// count as an even glow.
double brightestShare(const Scenario& scenario, const Source& source);

/// Returns the flux at a distance from a source's brightest point, for each unit of the source's brightness. A
/// catalogue's other points add their even glow.
double fluxPerBrightness(const Scenario& scenario, const Source& source, double distance);

/// Returns a source's brightness averaged over a span of time.
double meanBrightness(const Scenario& scenario, const Source& source, Interval span);

/// Returns the share of a source's photons that travels towards an edge. A sphere's surface counts as the right edge.
double shareTowards(const Scenario& scenario, const Source& source, Edge edge);

/// Returns the edge from which all light comes, if there is one. A sphere's centre counts as the left edge.
std::optional<Edge> litSide(const Scenario& scenario);

/// Returns whether no source gives any light during the run.
bool staysDark(const Scenario& scenario);

/// Returns the time until which a source keeps its first brightness, or zero if it has a light curve.
double steadyUntil(const Source& source);

/// Returns the scenario's speed of light, which is infinite unless the user has given one.
double lightSpeedOf(const Scenario& scenario);

/// Returns the speed of light that the user has given, or else the real one.
double finiteLightSpeed(const Scenario& scenario);

} // namespace ionfront
