#pragma once

#include "ui/render/marks.h"
#include "ui/render/plot_area.h"

namespace ionfront {

/// Names on the curves themselves, so that these differ by more than colour: a line's one marker with its name beside
/// it, and a layer's name within it. A name that would cover a curve or the legend is left out, with its marker.
/// `samples` are each curve's.
Marks curveNames(const Chart& chart, const PlotArea& area, const std::vector<QPolygonF>& samples, QRectF legend,
                 const Style& style);

} // namespace ionfront
