#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

namespace ionfront {

/// Returns the 21 cm sky of a volume's plane as a telescope sees it: each frequency shows the gas at its own distance
/// and time. A pinned run takes the lower half of the strip.
Chart lightConeChart(const PlotInputs& inputs);

} // namespace ionfront
