#include "ui/charts/frame.h"

#include <QFontMetricsF>

namespace ionfront {

double Frame::titleHeight(const Style& style) {
    return std::round(2.1 * style.font.pixelSize());
}

Frame::Frame(const Chart& chart, QRectF within, const Style& style, double headroom)
    : bounds(within), legend(chart, within.width(), style), axes{chart.x, chart.y}, table(!chart.table.empty()) {
    if (chart.right) {
        axes.push_back(*chart.right);
    }
    if (chart.raster) {
        colours = chart.raster->colours;
    }
    const QFontMetricsF metrics(style.font);
    line = std::ceil(1.25 * style.font.pixelSize());
    const double top = titleHeight(style) + std::max(legend.heightAbove(), headroom);
    const double height = std::max(bounds.height() - top - std::round(2.2 * line + tickLength), 1.0);
    // Margins are never less than for the usual labels, so that the axes stay put while the numbers change.
    const auto marginFor = [&](Side side, double usualLines) {
        double widest = usualLines * line;
        for (const Tick& tick : ticks.at(static_cast<std::size_t>(side)) = axis(side).ticks(height / (2.1 * line))) {
            widest = tick.label.size() > 3 ? std::max(widest, metrics.horizontalAdvance(tick.label)) : widest;
        }
        return std::ceil(widest) + tickLength + 4;
    };
    const double left = marginFor(Side::Left, chart.raster ? 1.45 : 2) + line + 5;
    const double barWidth = std::round(0.7 * line);
    const double barGap = std::round(0.45 * line);
    const double right =
        !chart.right ? line : marginFor(Side::Right, 2.1) + (chart.raster ? barGap + barWidth : line + 2);
    area = {bounds.left() + left, bounds.top() + top, std::max(bounds.width() - left - right, 1.0), height};
    if (chart.square) {
        const double side = std::min(area.width(), area.height());
        area = {area.left() + std::floor((area.width() - side) / 2), area.top(), side, side};
    }
    colourBar = {area.right() + barGap, area.top(), barWidth, area.height()};
    const double perLabel = chart.x.scale == Scale::Linear ? 2.9 : 5.5;
    ticks[0] = chart.x.ticks(area.width() / (perLabel * line));
}

double Frame::along(Side side, double value) const {
    const double share = std::clamp(axis(side).shareOf(value), -1e4, 1e4);
    return side == Side::Bottom ? area.left() + share * area.width() : area.bottom() - share * area.height();
}

Point Frame::pointAt(QPointF pixel) const {
    return {axis(Side::Bottom).valueAt((pixel.x() - area.left()) / area.width()),
            axis(Side::Left).valueAt((area.bottom() - pixel.y()) / area.height())};
}

} // namespace ionfront
