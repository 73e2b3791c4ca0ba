#pragma once

#include "ui/render/curve_pens.h"

#include <qcustomplot.h>

/// These classes change QCustomPlot's graphs and curves where they would be too slow or would leave the axes.
namespace ionfront {

/// Returns the rectangle onto which QCustomPlot maps the ranges of the axes.
QRectF insideOf(const QCPAxisRect& rect);

/// Returns a plottable's clip, which is wider than the axes. Lines are cut to the axes beforehand, so one that runs
/// along an edge keeps its whole width.
QRect withRoomForStrokes(const QCPAxis& axis);

/// Marks an area in which nothing is computed.
void hatch(QPainter& painter, QRectF area, const Theme& theme);

/// Draws points in ascending x, fills, stems and a legend's samples. It thins its lines, since wide smooth strokes take
/// time by the point, and cuts them to the axes.
class ClippedGraph : public QCPGraph {
public:
    ClippedGraph(QCPAxis* x, QCPAxis* y);

    void setPens(const CurvePens& pens);
    [[nodiscard]] const CurvePens& pens() const { return pens_; }

protected:
    [[nodiscard]] QRect clipRect() const override;
    void drawLegendIcon(QCPPainter* painter, const QRectF& rect) const override;
    void drawFill(QCPPainter* painter, QVector<QPointF>* lines) const override;
    void drawScatterPlot(QCPPainter* painter, const QVector<QPointF>& scatters,
                         const QCPScatterStyle& style) const override;
    void drawLinePlot(QCPPainter* painter, const QVector<QPointF>& lines) const override;
    void drawImpulsePlot(QCPPainter* painter, const QVector<QPointF>& lines) const override;

private:
    CurvePens pens_;
};

/// Draws a line that turns back in x, thinned and cut to the axes.
class ClippedCurve : public QCPCurve {
public:
    using QCPCurve::QCPCurve;

    void setPens(const CurvePens& pens);

protected:
    [[nodiscard]] QRect clipRect() const override;
    void drawCurveLine(QCPPainter* painter, const QVector<QPointF>& lines) const override;

private:
    CurvePens pens_;
};

} // namespace ionfront
