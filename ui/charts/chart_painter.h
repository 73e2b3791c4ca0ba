#pragma once

#include "ui/charts/frame.h"

class QPainter;

namespace ionfront {

/// Paints all but the paper and the title. A raster gets `density` of its pixels to one of the painter's.
void paintChart(QPainter& painter, const Chart& chart, const Frame& frame, const Style& style, double density);

/// Above the axes, shortened so that it ends before `rightEnd`.
void paintTitle(QPainter& painter, const QString& title, const Frame& frame, const Style& style, double rightEnd);

} // namespace ionfront
