#pragma once

#include "ui/charts/frame.h"

class QPainter;

namespace ionfront {

/// Paints a chart's curves, and then their legend.
void paintCurves(QPainter& painter, const Chart& chart, const Frame& frame, const Style& style);

} // namespace ionfront
