#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// These charts show the run as a history of the universe, beside what has been measured.
namespace ionfront {

Chart reionisationChart(const PlotInputs& inputs);
Chart thomsonChart(const PlotInputs& inputs);

} // namespace ionfront
