#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

namespace ionfront {

Chart frontChart(const PlotInputs& inputs);
Chart speedChart(const PlotInputs& inputs);

/// Returns a table of the front's speeds and delay at each clump, or without clumps of its speed and arrival.
Chart measurementsChart(const PlotInputs& inputs);

} // namespace ionfront
