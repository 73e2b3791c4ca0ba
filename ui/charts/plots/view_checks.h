#pragma once

#include "ui/charts/plots/catalogue.h"

namespace ionfront {

/// Throws InputError if the view hides or renames a curve that the plot does not have, or asks one of its axes for what
/// that cannot show.
void requireViewFits(const PlotInputs& inputs, const PlotChoice& plot);

} // namespace ionfront
