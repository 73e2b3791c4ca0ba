#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

namespace ionfront {

/// Returns the mean 21 cm brightness against the frequency at which it is seen.
Chart meanSignalChart(const PlotInputs& inputs);

/// Returns the temperatures of the gas between the bubbles, of its spin and of the microwave background.
Chart dawnTemperaturesChart(const PlotInputs& inputs);

/// Returns what a run's 21 cm line takes for granted, or nothing if its stars decide the spin temperature.
QString spinCaveat(const Scenario& scenario);

} // namespace ionfront
