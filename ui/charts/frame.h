#pragma once

#include "ui/charts/chart.h"

namespace ionfront {

/// Where the parts of a chart go within given bounds.
struct Frame {
    static constexpr double tickLength = 4;

    QRectF bounds;
    QRectF area; ///< inside the axes
    QRectF colourBar;
    double line = 0; ///< the height of a line of text
    std::array<Axis, 3> axes;
    std::array<std::vector<Tick>, 3> ticks;

    Frame() = default;
    Frame(const Chart& chart, QRectF within, const Style& style);

    static double titleHeight(const Style& style);

    [[nodiscard]] const Axis& axis(Side side) const { return axes.at(static_cast<std::size_t>(side)); }
    [[nodiscard]] const std::vector<Tick>& ticksOf(Side side) const { return ticks.at(static_cast<std::size_t>(side)); }
    [[nodiscard]] double along(Side side, double value) const;
    [[nodiscard]] QPointF pixelOf(Point point, Side side = Side::Left) const {
        return {along(Side::Bottom, point.x), along(side, point.y)};
    }
    [[nodiscard]] Point pointAt(QPointF pixel) const;
};

} // namespace ionfront
