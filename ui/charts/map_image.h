#pragma once

#include "ui/charts/axis.h"
#include "ui/charts/view.h"

#include <QImage>

namespace ionfront {

/// Colours a pane over the scene's zoom, with time upwards; transparent where nothing is computed. A pixel shows the
/// largest of its samples, so that thin features survive shrinking. Time scales and comparisons show the middle one.
QImage mapImage(const PlotInputs& inputs, const MapSettings& map, Colours colours, const Axis& bar, QSize pixels);

/// A profile turned about r = 0, out to `radius`.
QImage roundImage(const std::vector<Point>& profile, double radius, Colours colours, const Axis& bar, QSize pixels);

} // namespace ionfront
