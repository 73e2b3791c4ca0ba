#pragma once

#include "ui/charts/plots/catalogue.h"

namespace ionfront {

/// PLOT.legend.ENTRY=NAME renames an entry of a legend.
inline constexpr std::string_view legendPrefix = "legend.";

/// Applies KEY=VALUE, as --view, the examples and the lessons give it. Throws InputError.
void applyViewSetting(View& view, const Scenario& scenario, std::string_view setting);

/// Returns the unit of a bare number in the range of one side of a plot.
Unit bareUnitOf(const PlotChoice& plot, Side side);

} // namespace ionfront
