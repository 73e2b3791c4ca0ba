#pragma once

#include "ui/charts/view.h"

/// What the user has set up; the editors put their handles on these.
namespace ionfront {

Chart densityChart(const PlotInputs& inputs);

/// Each source as a bar on the time axis, as high as it is bright.
Chart scheduleChart(const PlotInputs& inputs);

/// A source's first pulse, as far as it lies within the run.
Interval firstPulse(const Scenario& scenario, const Source& source);

} // namespace ionfront
