#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// Lines are shares of the photons, and continua shares per unit of ln λ.
namespace ionfront {

/// Each source's spectrum over the cross-sections.
Chart spectrumChart(const PlotInputs& inputs);

/// What leaves the gas at the cursor's time, and what the sources had emitted, both as shares of the latter.
Chart emergentSpectrumChart(const PlotInputs& inputs);

} // namespace ionfront
