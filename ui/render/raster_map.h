#pragma once

#include "ui/charts/model/chart.h"

#include <QFutureWatcher>

#include <qcustomplot.h>

namespace ionfront {

/// Draws a chart's raster at the size of the device. QCPColorMap's own image would drop thin features, and misplace
/// the data on a logarithmic axis.
class RasterMap : public QCPColorMap {
public:
    RasterMap(QCPAxis* x, QCPAxis* y);

    void setRaster(const std::optional<Raster>& raster, const ChartAxes& axes, const Theme& theme);

    /// Starts to colour the image on another core, while this one draws the other plots. The axes must be laid out.
    void startImage();

    /// Paints the paper and the image straight onto the widget. They lie beneath the plot's layers, which therefore
    /// need not wait for the image.
    void paintGround();

protected:
    void draw(QCPPainter* /*painter*/) override {}

private:
    [[nodiscard]] QFuture<QImage> colourImage();
    void startSlowImage();

    std::optional<Raster> raster_;
    /// A worker frees this, since it may hold the last run, which takes a millisecond.
    std::optional<Raster> replaced_;
    ChartAxes axes_;
    Theme theme_;
    QFuture<QImage> image_;

    /// Nothing waits for a slow raster: the last image stands in for it. One is coloured at a time.
    QImage shown_;
    QFutureWatcher<QImage> slowImage_;
    bool slowImageDue_ = false;
};

} // namespace ionfront
