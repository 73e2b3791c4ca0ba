#pragma once

#include "core/scenario/place.h"

/// These functions add point sources to a slice or a volume. New sources are modelled on its first point source.
namespace ionfront {

/// Returns a coordinate rounded as a drag rounds it, with a margin that keeps it inside the domain.
Quantity roundedWithin(const Scenario& scenario, Coordinate axis, double value);

/// Returns the place that lies furthest from the point sources and from the edges.
Place emptiestPlace(const Scenario& scenario);

Scenario withGalaxyAt(Scenario scenario, Place place);

/// Replaces all sources by `count` galaxies on the densest peaks of the gas. They switch on during the first half of
/// the run, the densest first.
Scenario withGalaxiesOnPeaks(Scenario scenario, int count);

} // namespace ionfront
