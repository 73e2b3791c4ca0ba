#pragma once

#include "ui/charts/frame.h"

class QPainter;

namespace ionfront {

/// Axes, grid and colour bar, which depend on the frame alone.
void paintAxes(QPainter& painter, const Frame& frame, const Style& style);

/// What goes over them. A raster gets `density` of its pixels to one of the painter's.
void paintData(QPainter& painter, const Chart& chart, const Frame& frame, const Style& style, double density);

/// Above the axes, shortened so that it ends before `rightEnd`.
void paintTitle(QPainter& painter, const QString& title, const Frame& frame, const Style& style, double rightEnd);

} // namespace ionfront
