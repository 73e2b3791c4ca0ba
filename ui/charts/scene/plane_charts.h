#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// These charts show a slice or a volume as a whole, or a plane through a volume.
namespace ionfront {

Chart planeChart(const PlotInputs& inputs, const MapSettings& map);
Chart ionisationTimeChart(const PlotInputs& inputs);
Chart ionisedAreaChart(const PlotInputs& inputs);
Chart ionisedVolumeChart(const PlotInputs& inputs);
Chart medianLightChart(const PlotInputs& inputs);

/// Returns the contour on which a plane's neutral fraction is one half, as short lines between gaps.
std::vector<Point> frontsIn(const SampledMesh& sampledMesh, int row, const CutPlane& plane = {});

} // namespace ionfront
