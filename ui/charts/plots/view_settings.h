#pragma once

#include "ui/charts/plots/catalogue.h"

namespace ionfront {

/// Applies KEY=VALUE, as --view, the examples and the lessons give it. Throws InputError.
void applyViewSetting(View& view, const Scenario& scenario, std::string_view setting);

/// Returns the unit of a bare number in the range of one side of a plot.
Unit bareUnitOf(const PlotChoice& plot, Side side);

/// Throws InputError if the view hides a curve that the plot does not have, or asks an axis for what it cannot show.
void requireViewFits(const PlotInputs& inputs, const PlotChoice& plot);

} // namespace ionfront
