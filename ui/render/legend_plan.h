#pragma once

#include "ui/charts/model/chart.h"

#include <QPolygonF>

namespace ionfront {

enum class LegendPlace : std::uint8_t { WhereItFits, Above, Nowhere };

struct LegendOptions {
    Medium medium = Medium::Window;
    LegendPlace place = LegendPlace::WhereItFits;
};

/// How a chart's legend is arranged. A short one is a box inside the axes. A long one, or one on a narrow map, would
/// hide too much there, and runs in lines above them.
struct LegendPlan {
    std::vector<std::vector<LegendEntry>> blocks; ///< the box, or each of the lines
    bool above = false;
    int sampleWidth = 0;
    QSize boxSize; ///< if it is inside
    int pitch = 0; ///< from one line to the next

    LegendPlan(const Chart& chart, int width, const Style& style, LegendOptions options = {});

    [[nodiscard]] int heightAbove() const { return above ? pitch * static_cast<int>(blocks.size()) + 4 : 0; }
};

/// How many of these points lie in a box.
qsizetype pointsIn(QRectF box, const std::vector<QPolygonF>& curves);

/// The corner or side of an area at which a box hides the fewest of these points.
QRectF clearestPlace(QSizeF size, QRectF area, const std::vector<QPolygonF>& curves);

} // namespace ionfront
