#pragma once

#include "ui/render/marks.h"
#include "ui/render/plot_area.h"

namespace ionfront {

/// Describes what a chart has at the pointer.
struct Trace {
    QPointF at;
    std::optional<CurveStyle> look; ///< This is the curve's style; a map's colours have none.
    QStringList lines;              ///< The lines give the curve's name and the values.
};

/// Returns the nearest point of the nearest curve. On a map it returns the value under the pointer, unless a curve is
/// close by.
std::optional<Trace> traceAt(QPointF pointer, const Chart& chart, const PlotArea& area);

/// Returns a dot at the trace, and its text. That goes beside the pointer if it covers no data there, and else beneath
/// the axes.
Marks marksOf(const Trace& trace, QPointF pointer, const Chart& chart, const PlotArea& area, const Style& style);

} // namespace ionfront
