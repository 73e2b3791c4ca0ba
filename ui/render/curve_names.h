#pragma once

#include "ui/render/marks.h"
#include "ui/render/plot_area.h"

namespace ionfront {

/// Names on the curves themselves, so that these differ by more than colour: a line's one marker with its name beside
/// it, where they cover least, and a layer's name within it if that has room. `samples` are each curve's.
Marks curveNames(const Chart& chart, const PlotArea& area, const std::vector<QPolygonF>& samples, QRectF legend,
                 const Style& style);

} // namespace ionfront
