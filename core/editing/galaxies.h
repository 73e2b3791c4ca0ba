#pragma once

#include "core/scenario/scenario.h"

/// Point sources for a slice. New ones are like its first.
namespace ionfront {

/// As far as can be from the others and from the edges.
Point emptiestPlace(const Scenario& scenario);

Scenario withGalaxyAt(Scenario scenario, Point place);

/// In place of all sources: so many on the densest peaks of the gas, which switch on in that order during the first
/// half of the run.
Scenario withGalaxiesOnPeaks(Scenario scenario, int count);

} // namespace ionfront
