#pragma once

#include "ui/charts/model/chart.h"

#include <QPolygonF>

namespace ionfront {

enum class LegendPlace : std::uint8_t { WhereItFits, Above, Nowhere };

struct LegendOptions {
    Medium medium = Medium::Window;
    LegendPlace place = LegendPlace::WhereItFits;
};

/// Arranges a chart's legend. A short one is a box inside the axes. A long one, or one on a map, would hide data there,
/// and runs in lines above them.
struct LegendPlan {
    std::vector<std::vector<LegendEntry>> blocks; ///< A block is the box, or one of the lines.
    bool above = false;
    int sampleWidth = 0;
    QSize boxSize; ///< The legend has this size if it is a box.
    int pitch = 0; ///< This is the distance from one line to the next.

    LegendPlan(const Chart& chart, int width, const Style& style, LegendOptions options = {});

    [[nodiscard]] int heightAbove() const { return above ? pitch * static_cast<int>(blocks.size()) + 4 : 0; }
};

/// Returns how many of the curves' points lie in a box.
qsizetype pointsIn(QRectF box, const std::vector<QPolygonF>& curves);

/// Returns the box at that corner or side of an area where it hides the fewest of the curves' points.
QRectF clearestPlace(QSizeF size, QRectF area, const std::vector<QPolygonF>& curves);

} // namespace ionfront
