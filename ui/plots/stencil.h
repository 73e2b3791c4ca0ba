#pragma once

#include "ui/charts/frame.h"
#include "ui/charts/view.h"

class QPainter;

namespace ionfront {

/// Shows the march at work on a coarse grid: covers the cells that it has not reached at the cursor, and draws what
/// the one in hand is computed from.
void paintStencil(QPainter& painter, const PlotInputs& inputs, const Frame& frame, const Style& style);

} // namespace ionfront
