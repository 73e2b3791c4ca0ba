#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// These charts show the fields over x and t, and along cuts through them.
namespace ionfront {

Chart mapChart(const PlotInputs& inputs, const MapSettings& map);
Chart bubbleChart(const PlotInputs& inputs, const MapSettings& map);
Chart profileChart(const PlotInputs& inputs, const MapSettings& map);
Chart historyChart(const PlotInputs& inputs, const MapSettings& map);

Chart timeScaleProfileChart(const PlotInputs& inputs);
Chart timeScaleHistoryChart(const PlotInputs& inputs);
Chart ionsChart(const PlotInputs& inputs);

} // namespace ionfront
