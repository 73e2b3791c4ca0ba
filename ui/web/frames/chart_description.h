#pragma once

#include "ui/charts/plots/catalogue.h"

namespace ionfront {

/// Returns what a chart shows, in sentences for those who cannot see it.
QString descriptionOf(const Chart& chart);

/// Returns the same for a plot's chart. That of a picture also says how far the gas is ionised.
QString descriptionOf(const Chart& chart, const PlotInputs& inputs, const PlotChoice& plot);

} // namespace ionfront
