#include "ui/charts/curve_painter.h"

#include "ui/charts/brush.h"
#include "ui/charts/polyline.h"

namespace ionfront {
namespace {

constexpr double tolerance = 0.08;

/// Between its gaps.
QList<QPolygonF> piecesOf(const Curve& curve, const Frame& frame) {
    QList<QPolygonF> pieces(1);
    for (const Point point : curve.points) {
        if (std::isnan(point.y)) {
            pieces.emplace_back();
        } else if (curve.look.stroke == Stroke::Stems) {
            const QPointF top = frame.pixelOf(point, curve.side);
            pieces.append(QPolygonF{{top.x(), frame.area.bottom()}, top});
        } else {
            pieces.back().append(frame.pixelOf(point, curve.side));
        }
    }
    return pieces;
}

/// Returns what it has drawn.
QList<QPolygonF> paintCurve(QPainter& painter, const Curve& curve, double phase, const Frame& frame,
                            const Style& style) {
    const Brush brush(painter, curve.look, style);
    const QRectF inside = frame.area.adjusted(0, -0.01, 0, 0.01);
    const bool marksPoints = curve.look.stroke == Stroke::Stems || curve.look.stroke == Stroke::Points;
    QList<QPolygonF> drawn;
    for (const QPolygonF& piece : piecesOf(curve, frame)) {
        const QPolygonF line = simplified(piece, tolerance);
        for (const QPolygonF& stretch : clipped(line, inside)) {
            brush.line(drawn.emplace_back(stretch));
            if (curve.look.marker != Marker::None && !marksPoints) {
                const double spacing = 4.5 * frame.line;
                for (const QPointF at : pointsAlong(stretch, phase * spacing, spacing)) {
                    brush.marker(at);
                }
            }
        }
    }
    for (std::size_t i = 0; marksPoints && i < curve.points.size(); ++i) {
        if (const QPointF at = frame.pixelOf(curve.points[i], curve.side);
            !std::isnan(at.y()) && inside.adjusted(-1, 0, 1, 0).contains(at)) {
            brush.marker(at);
        }
    }
    return drawn;
}

} // namespace

void paintCurves(QPainter& painter, const Chart& chart, const Frame& frame, const Style& style) {
    QList<QPolygonF> lines;
    for (const Curve& curve : chart.curves) { // first, so that no fill hides another curve
        for (const QPolygonF& piece : curve.look.fill == Fill::None ? QList<QPolygonF>() : piecesOf(curve, frame)) {
            Brush(painter, curve.look, style).fill(areaBeneath(simplified(piece, tolerance), frame.area));
        }
    }
    double phase = 0.1;
    for (const Curve& curve : chart.curves) {
        phase = std::fmod(phase + 0.38, 1.0);
        lines << paintCurve(painter, curve, phase, frame, style);
    }
    frame.legend.paint(painter, frame.area, frame.bounds, lines, style);
}

} // namespace ionfront
