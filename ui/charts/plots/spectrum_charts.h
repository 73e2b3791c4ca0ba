#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// In these charts, lines are shares of the photons, and continua are shares per unit of ln λ.
namespace ionfront {

/// Returns a chart of each source's spectrum over the cross-sections.
Chart spectrumChart(const PlotInputs& inputs);

/// Returns a chart of the light that leaves the gas at the cursor's time and the light that the sources had emitted,
/// both as shares of the latter.
Chart emergentSpectrumChart(const PlotInputs& inputs);

} // namespace ionfront
