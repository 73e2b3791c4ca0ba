#pragma once

#include "ui/render/curve_pens.h"

#include <QFuture>

#include <qcustomplot.h>

/// QCustomPlot's graphs, curves and colour maps, changed where they would be too slow or would misplace the data.
namespace ionfront {

/// The rectangle onto which QCustomPlot maps the ranges of the axes.
QRectF insideOf(const QCPAxisRect& rect);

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

/// Draws a chart's raster at the size of the device. QCPColorMap's own image would drop thin features, and misplace
/// the data on a logarithmic axis.
class RasterMap : public QCPColorMap {
public:
    using QCPColorMap::QCPColorMap;

    void setRaster(const std::optional<Raster>& raster, const ChartAxes& axes, const Theme& theme);

    /// Once the axes are laid out. The image is coloured on another core, while this one draws the other plots.
    void startImage();

protected:
    [[nodiscard]] QRect clipRect() const override;
    void draw(QCPPainter* painter) override;

private:
    std::optional<Raster> raster_;
    std::optional<Raster> replaced_; ///< it may hold the last run, which takes a millisecond to free
    ChartAxes axes_;
    Theme theme_;
    QFuture<QImage> image_;
};

} // namespace ionfront
