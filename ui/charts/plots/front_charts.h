#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

namespace ionfront {

Chart frontChart(const PlotInputs& inputs);
Chart speedChart(const PlotInputs& inputs);

/// The front's speeds and delay at each clump, or without clumps its speed and arrival.
Chart measurementsChart(const PlotInputs& inputs);

} // namespace ionfront
