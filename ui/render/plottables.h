#pragma once

#include "ui/render/curve_pens.h"

#include <qcustomplot.h>

/// QCustomPlot's graphs, curves and colour maps, changed where they would be too slow or would misplace the data.
namespace ionfront {

/// The rectangle onto which QCustomPlot maps the ranges of the axes.
QRectF insideOf(const QCPAxisRect& rect);

/// A plottable's clip. Lines are cut to the axes beforehand, so one that runs along an edge keeps its whole width.
QRect withRoomForStrokes(const QCPAxis& axis);

/// Marks an area in which nothing is computed.
void hatch(QPainter& painter, QRectF area, const Theme& theme);

/// For points in ascending x, and for fills, stems and a legend's samples. It thins its lines, since wide smooth
/// strokes take time by the point, and cuts them to the axes.
class ClippedGraph : public QCPGraph {
public:
    ClippedGraph(QCPAxis* x, QCPAxis* y);

    void setPens(const CurvePens& pens);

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

/// The same for a line that turns back in x.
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
