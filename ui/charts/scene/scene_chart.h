#pragma once

#include "ui/charts/view/view.h"

namespace ionfront {

/// Returns a picture of the gas, the light and the stars at the cursor's time: a strip for a slab, a disc for a sphere,
/// the plane of a slice, and the cube of a volume.
Chart sceneChart(const PlotInputs& inputs);

/// Returns that picture of a slice, or of the plane through a volume, or the field that the view shows in its place.
Chart planeSceneChart(const PlotInputs& inputs);

/// Returns where the scene has a source. Its y runs from −1 to 1 in a slab, where stars at one place stand above each
/// other.
Point starPlace(const Scenario& scenario, std::size_t source);

} // namespace ionfront
