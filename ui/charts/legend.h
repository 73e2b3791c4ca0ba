#pragma once

#include "ui/charts/chart.h"

class QPainter;

namespace ionfront {

/// A short legend is a box inside the axes. A long one, or one on a narrow map, would hide too much there, and runs in
/// lines above them.
class LegendLayout {
public:
    LegendLayout() = default;
    LegendLayout(const Chart& chart, double width, const Style& style);

    [[nodiscard]] double heightAbove() const { return above_ ? size_.height() : 0; }

    /// `lines` are the curves as they are drawn, which a box keeps clear of.
    void paint(QPainter& painter, QRectF area, QRectF bounds, const QList<QPolygonF>& lines, const Style& style) const;

private:
    struct Entry {
        QString name;
        CurveStyle look;
        QPointF start; ///< of its sample
    };

    std::vector<Entry> entries_;
    QFont font_;
    QSizeF size_;
    double sample_ = 0;
    bool above_ = false;
    bool onMap_ = false;
};

} // namespace ionfront
