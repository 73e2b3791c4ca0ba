#pragma once

#include "ui/charts/chart.h"

class QPainter;

namespace ionfront {

/// Draws in one look.
class Brush {
public:
    Brush(QPainter& painter, CurveStyle look, const Style& style)
        : painter_(painter), look_(look), style_(style), colour_(style.theme.of(look.ink)) {}

    void line(const QPolygonF& points) const;
    void fill(const QPolygonF& outline) const;
    void marker(QPointF at) const;

private:
    QPainter& painter_;
    CurveStyle look_;
    const Style& style_;
    QColor colour_;
};

} // namespace ionfront
