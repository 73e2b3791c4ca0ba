#pragma once

#include "ui/charts/view/view.h"
#include "ui/render/marks.h"
#include "ui/render/plot_area.h"

namespace ionfront {

/// Shows the march at work on a coarse grid: covers the cells that it has not reached at the cursor, and draws what
/// the present one is computed from.
Marks stencilMarks(const PlotInputs& inputs, const PlotArea& area, const Style& style);

} // namespace ionfront
