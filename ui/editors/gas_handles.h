#pragma once

#include "ui/charts/model/axis.h"
#include "ui/editors/handle.h"

/// The handles that the scene and the plot of the gas share.
namespace ionfront {

/// Moves a source along `axis`, and snaps it to the edges.
Handle sourceHandle(const Scenario& scenario, std::size_t index, Point at, const Axis& axis);

/// Moves a clump sideways, and changes its peak by as much as it is moved up or down.
Handle clumpHandle(const Scenario& scenario, std::size_t index, Point at);

/// Sets a clump's width from one of its sides.
Handle clumpSideHandle(const Scenario& scenario, std::size_t index, Point at);

/// Where there is most room for another clump.
double placeForNewClump(const Scenario& scenario);

} // namespace ionfront
