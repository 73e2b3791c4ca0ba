#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/view.h"

/// A slice as a whole.
namespace ionfront {

Chart planeChart(const PlotInputs& inputs, const MapSettings& map);
Chart ionisationTimeChart(const PlotInputs& inputs);
Chart ionisedAreaChart(const PlotInputs& inputs);
Chart medianLightChart(const PlotInputs& inputs);

/// Where a plane's neutral fraction is one half, as short lines between gaps.
std::vector<Point> frontsIn(const Planes& planes, int row);

} // namespace ionfront
