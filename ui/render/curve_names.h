#pragma once

#include "ui/render/marks.h"
#include "ui/render/plot_area.h"

namespace ionfront {

/// Returns whether curveNames() may write anything.
bool hasNamedCurves(const Chart& chart);

/// Returns names on the curves themselves, so that these differ by more than colour. A line gets one marker with its
/// name beside it, where they cover least, and a layer gets its name within it if there is room. `samples` holds the
/// samples of each curve.
Marks curveNames(const Chart& chart, const PlotArea& area, const std::vector<QPolygonF>& samples, QRectF legend,
                 const Style& style);

} // namespace ionfront
