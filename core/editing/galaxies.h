#pragma once

#include "core/scenario/scenario.h"

/// These functions add point sources to a slice. New sources are modelled on its first point source.
namespace ionfront {

/// Returns the place that lies furthest from the point sources and from the edges.
Point emptiestPlace(const Scenario& scenario);

Scenario withGalaxyAt(Scenario scenario, Point place);

/// Replaces all sources by `count` galaxies on the densest peaks of the gas. They switch on during the first half of
/// the run, the densest first.
Scenario withGalaxiesOnPeaks(Scenario scenario, int count);

} // namespace ionfront
