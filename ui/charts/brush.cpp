#include "ui/charts/brush.h"

#include <QPainter>

namespace ionfront {

void Brush::line(const QPolygonF& points) const {
    const bool thin = look_.stroke == Stroke::Thin;
    const double width = style_.lineWidth * (thin ? 0.55 : look_.ink == Ink::OnMap ? 0.8 : 1);
    QPen pen(colour_, width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (look_.ink == Ink::OnMap) { // white on a dark edge shows on every colour
        painter_.setPen(QPen(QColor(0, 0, 0, 150), 2.2 * width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
        painter_.drawPolyline(points);
    }
    if (look_.stroke == Stroke::Dashed) {
        pen.setDashPattern({3.2, 2});
    } else if (look_.stroke == Stroke::Dotted) {
        pen.setDashPattern({1, 1.6});
    } else if (look_.stroke == Stroke::DashDot) {
        pen.setDashPattern({5, 1.5, 1, 1.5});
    }
    painter_.setPen(pen);
    painter_.drawPolyline(points);
}

void Brush::fill(const QPolygonF& outline) const {
    const QColor paper = style_.theme.paper;
    const auto mixed = [](float from, float to) { return std::lerp(from, to, 0.45F); };
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(look_.fill == Fill::Tint ? translucent(colour_, 36)
                                               : QColor::fromRgbF(mixed(paper.redF(), colour_.redF()),
                                                                  mixed(paper.greenF(), colour_.greenF()),
                                                                  mixed(paper.blueF(), colour_.blueF())));
    painter_.setRenderHint(QPainter::Antialiasing, false); // the line covers the edge
    painter_.drawPolygon(outline);
    painter_.setRenderHint(QPainter::Antialiasing);
}

void Brush::marker(QPointF at) const {
    const double r = 1.6 * style_.lineWidth;
    painter_.setPen(QPen(colour_, 0.7 * style_.lineWidth));
    painter_.setBrush(style_.theme.paper);
    switch (look_.marker) {
    case Marker::Circle:
        painter_.drawEllipse(at, r, r);
        break;
    case Marker::Square:
        painter_.drawRect(QRectF(at - 0.85 * QPointF(r, r), 1.7 * QSizeF(r, r)));
        break;
    case Marker::Triangle:
        painter_.drawPolygon(QPolygonF({{0, -1.2 * r}, {1.1 * r, 0.8 * r}, {-1.1 * r, 0.8 * r}}).translated(at));
        break;
    case Marker::Diamond:
        painter_.drawPolygon(QPolygonF({{0, -1.2 * r}, {1.2 * r, 0}, {0, 1.2 * r}, {-1.2 * r, 0}}).translated(at));
        break;
    case Marker::Cross:
        painter_.drawLines({QLineF(-r, -r, r, r).translated(at), QLineF(-r, r, r, -r).translated(at)});
        break;
    case Marker::None:
        break;
    }
}

} // namespace ionfront
