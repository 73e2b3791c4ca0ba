#pragma once

#include "ui/charts/legend.h"

namespace ionfront {

/// Where the parts of a chart go within given bounds.
struct Frame {
    static constexpr double tickLength = 4;

    QRectF bounds;
    QRectF area; ///< inside the axes
    QRectF colourBar;
    LegendLayout legend;
    double line = 0;                ///< the height of a line of text
    std::vector<Axis> axes;         ///< by side
    std::optional<Colours> colours; ///< of a map
    bool table = false;             ///< which has no axes drawn
    std::array<std::vector<Tick>, 3> ticks;

    Frame() = default;

    /// `headroom` is the least that is left for a legend above the axes, to keep them level with their neighbours'.
    Frame(const Chart& chart, QRectF within, const Style& style, double headroom = 0);

    static double titleHeight(const Style& style);

    [[nodiscard]] const Axis& axis(Side side) const { return axes.at(static_cast<std::size_t>(side)); }
    [[nodiscard]] const std::vector<Tick>& ticksOf(Side side) const { return ticks.at(static_cast<std::size_t>(side)); }
    [[nodiscard]] bool looksLike(const Frame& other) const {
        return bounds == other.bounds && area == other.area && axes == other.axes && colours == other.colours &&
               table == other.table;
    }

    [[nodiscard]] double along(Side side, double value) const;
    [[nodiscard]] QPointF pixelOf(Point point, Side side = Side::Left) const {
        return {along(Side::Bottom, point.x), along(side, point.y)};
    }
    [[nodiscard]] Point pointAt(QPointF pixel) const;
};

} // namespace ionfront
