#pragma once

#include "ui/render/marks.h"
#include "ui/render/plot_area.h"

namespace ionfront {

/// Returns a picture's scale bar, and those of its labels that fit and cover no other text, nor the legend.
Marks pictureMarks(const Chart& chart, const PlotArea& area, QRectF legend, const Style& style);

} // namespace ionfront
