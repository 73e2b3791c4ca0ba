#pragma once

#include "ui/charts/plots/catalogue.h"
#include "ui/render/marks.h"
#include "ui/render/plot_area.h"

namespace ionfront {

/// Returns whether a plot shows the whole plane of a slice or one through a volume, in which the place cursor is a
/// point.
bool showsThePlane(const PlotInputs& inputs, const PlotChoice& plot);

/// Returns a marker for the place on the line of sight that the histories follow, if the view shows any.
Marks placeMarker(const PlotInputs& inputs, const PlotArea& area, const Style& style);

} // namespace ionfront
