#pragma once

#include "ui/charts/view/view.h"

namespace ionfront {

/// A picture of the gas, the light and the stars at the cursor's time: a strip for a slab, and a disc for a sphere.
Chart sceneChart(const PlotInputs& inputs);

/// Where the scene has a source. Its y runs from −1 to 1 in a slab, where stars at one place stand above each other.
Point starPlace(const Scenario& scenario, std::size_t source);

} // namespace ionfront
