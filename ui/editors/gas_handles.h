#pragma once

#include "ui/charts/model/axis.h"
#include "ui/editors/handle.h"

/// These are the handles that the scene and the plot of the gas share.
namespace ionfront {

/// Returns a handle that moves a source along `axis`, and snaps it to the edges.
Handle sourceHandle(const Scenario& scenario, std::size_t index, Point at, const Axis& axis);

/// Returns a handle that moves a clump sideways, and changes its peak by as much as it is moved up or down.
Handle clumpHandle(const Scenario& scenario, std::size_t index, Point at);

/// Returns a handle that sets a clump's width from one of its sides. `centre` is the clump's along the bottom axis.
Handle clumpSideHandle(std::size_t index, double centre, Point at);

/// Returns the x at which there is most room for another clump.
double placeForNewClump(const Scenario& scenario);

} // namespace ionfront
