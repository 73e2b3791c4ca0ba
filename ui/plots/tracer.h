#pragma once

#include "ui/render/marks.h"
#include "ui/render/plot_area.h"

namespace ionfront {

/// What a chart has at the pointer.
struct Trace {
    QPointF at;
    std::optional<CurveStyle> look; ///< of the curve; none on a map's colours
    QStringList lines;              ///< the curve's name, and the values
};

/// The nearest point of the nearest curve. On a map, the value under the pointer, unless a curve is close by.
std::optional<Trace> traceAt(QPointF pointer, const Chart& chart, const PlotArea& area);

/// A dot at the trace, and its text beside the pointer.
Marks marksOf(const Trace& trace, QPointF pointer, const Chart& chart, const PlotArea& area, const Style& style);

} // namespace ionfront
