#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// These charts show totals over the domain against time.
namespace ionfront {

Chart columnChart(const PlotInputs& inputs);
Chart depthChart(const PlotInputs& inputs);
Chart emergentChart(const PlotInputs& inputs);
Chart thetaChart(const PlotInputs& inputs);
Chart photonsPerIonChart(const PlotInputs& inputs);
Chart budgetChart(const PlotInputs& inputs);

} // namespace ionfront
