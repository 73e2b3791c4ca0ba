#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

namespace ionfront {

/// Returns the picture of a volume's cube at the cursor's time, as the view has turned it. The cube's centre lies at
/// the origin of its axes.
Chart cubeChart(const PlotInputs& inputs);

} // namespace ionfront
