#pragma once

#include "ui/charts/model/adjustments.h"
#include "ui/charts/model/held_ranges.h"

namespace ionfront {

/// Returns the chart as the user has adjusted the plot of this name. Axes that have no id get one from the name.
Chart adjustedChart(Chart chart, const std::string& plot, const PlotAdjustments& adjustments,
                    const HeldRanges& held = {});

/// Returns the id of an axis that no other plot shares.
std::string ownAxisId(const std::string& plot, Side side);

} // namespace ionfront
