#include "ui/render/plottables.h"

#include "ui/charts/model/polyline.h"
#include "ui/render/stamp.h"

namespace ionfront {
namespace {

/// Returns whether a line zigzags so much that its segments are far quicker to draw one by one than as one outline.
bool isJagged(const QPolygonF& line, QRectF inside) {
    double length = 0;
    for (qsizetype i = 1; i < line.size(); ++i) {
        length += (line[i] - line[i - 1]).manhattanLength();
    }
    return line.size() > 60 && length > 3 * (inside.width() + inside.height());
}

void strokeStretches(QCPPainter& painter, const QList<QPolygonF>& stretches, QRectF inside, QPen pen) {
    const bool onScreen = isOnScreen(painter);
    pen.setJoinStyle(onScreen ? Qt::BevelJoin : Qt::RoundJoin); // A bevel looks the same, and is quicker.
    painter.setPen(pen);
    for (const QPolygonF& stretch : stretches) {
        if (onScreen && pen.style() == Qt::SolidLine && isJagged(stretch, inside)) {
            for (qsizetype i = 1; i < stretch.size(); ++i) {
                painter.drawLine(stretch[i - 1], stretch[i]);
            }
        } else {
            painter.drawPolyline(stretch);
        }
    }
}

void strokeClipped(QCPPainter& painter, const QPolygonF& line, const QCPAxis& axis, const CurvePens& pens) {
    const QRectF inside = insideOf(*axis.axisRect());
    const QList<QPolygonF> stretches = visibleStretches(line, inside);
    if (pens.edge.style() != Qt::NoPen && !stretches.isEmpty()) {
        const double width = pens.edge.widthF();
        QRectF bounds;
        for (const QPolygonF& stretch : stretches) {
            bounds |= stretch.boundingRect().adjusted(-width, -width, width, width);
        }
        paintTranslucent(painter, bounds,
                         [&](QCPPainter& target) { strokeStretches(target, stretches, inside, pens.edge); });
    }
    if (pens.line.style() != Qt::NoPen) {
        strokeStretches(painter, stretches, inside, pens.line);
    }
}

void drawMarker(QCPPainter& painter, const SymbolMark& marker, QPointF at) {
    if (marker.shape.isEmpty()) { // An empty path would make a faulty PDF.
        return;
    }
    painter.setPen(marker.pen);
    painter.setBrush(marker.brush);
    painter.drawPath(marker.shape.translated(at));
}

} // namespace

QRectF insideOf(const QCPAxisRect& rect) {
    return QRectF(rect.rect()).translated(0, -1);
}

QRect withRoomForStrokes(const QCPAxis& axis) {
    return axis.axisRect()->rect().adjusted(-20, -20, 20, 20);
}

void hatch(QPainter& painter, QRectF area, const Theme& theme) {
    painter.fillRect(area, theme.chrome);
    painter.fillRect(area, QBrush(translucent(theme.of(Ink::Faint), 70), Qt::BDiagPattern));
}

ClippedGraph::ClippedGraph(QCPAxis* x, QCPAxis* y) : QCPGraph(x, y) {
    setAdaptiveSampling(false); // It puts saw-teeth on smooth curves.
    setAntialiasedFill(false);  // The line covers the edge.
}

void ClippedGraph::setPens(const CurvePens& pens) {
    pens_ = pens;
    setPen(pens.line);
    setBrush(pens.fill);
}

QRect ClippedGraph::clipRect() const {
    return withRoomForStrokes(*keyAxis());
}

void ClippedGraph::drawLegendIcon(QCPPainter* painter, const QRectF& rect) const {
    painter->setAntialiasing(true);
    if (pens_.fill.style() != Qt::NoBrush && pens_.fill.isOpaque()) {
        painter->fillRect(rect.adjusted(0, 0.2 * rect.height(), 0, -0.2 * rect.height()), pens_.fill);
        return;
    }
    const double middle = rect.center().y() - 0.5;
    for (QPen pen : {pens_.edge, pens_.line}) {
        const bool beads = pen.capStyle() == Qt::RoundCap; // So short a line would have only one of its own.
        if (beads) {
            pen.setStyle(Qt::SolidLine);
            painter->setPen(pen);
            for (const double share : {0.15, 0.5, 0.85}) {
                painter->drawLine(QLineF(0, 0, 0.1, 0).translated(rect.left() + share * rect.width(), middle));
            }
        } else {
            painter->setPen(pen);
            painter->drawLine(QLineF(rect.left(), middle, rect.right(), middle));
        }
    }
    drawMarker(*painter, pens_.marker, {rect.center().x(), middle});
}

void ClippedGraph::drawFill(QCPPainter* painter, QVector<QPointF>* lines) const {
    // A plot that the layout is about to hide may have no room left between its margins.
    if (QRectF aboveZero = insideOf(*keyAxis()->axisRect());
        pens_.fill.style() != Qt::NoBrush && !aboveZero.isEmpty()) {
        applyFillAntialiasingHint(painter);
        aboveZero.setBottom(std::clamp(valueAxis()->coordToPixel(0), aboveZero.top(), aboveZero.bottom()));
        for (const QPolygonF& piece : piecesOf(*lines)) {
            if (const QPolygonF outline = areaBeneath(piece, aboveZero); !outline.isEmpty()) {
                paintTranslucent(*painter, outline.boundingRect(), [&](QCPPainter& target) {
                    target.setPen(Qt::NoPen);
                    target.setBrush(pens_.fill);
                    target.drawPolygon(outline);
                });
            }
        }
    }
}

void ClippedGraph::drawScatterPlot(QCPPainter* painter, const QVector<QPointF>& scatters,
                                   const QCPScatterStyle& /*style*/) const {
    applyScattersAntialiasingHint(painter);
    for (const QPointF at : scatters) {
        if (insideOf(*keyAxis()->axisRect()).adjusted(-1, -0.01, 1, 0.01).contains(at)) {
            drawMarker(*painter, pens_.marker, at);
        }
    }
}

void ClippedGraph::drawLinePlot(QCPPainter* painter, const QVector<QPointF>& lines) const {
    if (pens_.line != Qt::NoPen) {
        applyDefaultAntialiasingHint(painter);
        strokeClipped(*painter, lines, *keyAxis(), pens_);
    }
}

/// `lines` holds the foot and the top of each stem.
void ClippedGraph::drawImpulsePlot(QCPPainter* painter, const QVector<QPointF>& lines) const {
    QPolygonF stems;
    for (qsizetype top = 1; top < lines.size(); top += 2) {
        const double foot = std::max(lines[top - 1].y(), lines[top].y());
        stems << QPointF(lines[top].x(), foot) << lines[top] << QPointF(NAN, NAN);
    }
    drawLinePlot(painter, stems);
}

void ClippedCurve::setPens(const CurvePens& pens) {
    pens_ = pens;
    setPen(pens.line);
}

QRect ClippedCurve::clipRect() const {
    return withRoomForStrokes(*keyAxis());
}

void ClippedCurve::drawCurveLine(QCPPainter* painter, const QVector<QPointF>& lines) const {
    applyDefaultAntialiasingHint(painter);
    strokeClipped(*painter, lines, *keyAxis(), pens_);
}

} // namespace ionfront
