#pragma once

#include "ui/charts/model/chart.h"

#include <QPolygonF>

namespace ionfront {

/// Says where QCustomPlot has laid out a chart, in pixels.
struct PlotArea {
    QRectF bounds;    ///< This holds the whole chart.
    QRectF inside;    ///< The axes enclose this.
    QRectF colourBar; ///< This is empty if there is no colour bar.
    ChartAxes axes;

    [[nodiscard]] double pixelAlong(Side side, double value) const;
    [[nodiscard]] QPointF pixelOf(Point point, Side side = Side::Left) const {
        return {pixelAlong(Side::Bottom, point.x), pixelAlong(side, point.y)};
    }
    [[nodiscard]] Point pointAt(QPointF pixel, Side side = Side::Left) const;

    /// Returns points a few pixels apart on what is drawn of a curve, for text to keep clear of.
    [[nodiscard]] QPolygonF samplesOf(const Curve& curve) const;
    [[nodiscard]] std::vector<QPolygonF> samplesOf(const Chart& chart) const;

    bool operator==(const PlotArea&) const = default;
};

} // namespace ionfront
