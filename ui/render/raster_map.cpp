#include "ui/render/raster_map.h"

#include "ui/render/plottables.h"

#include <QtConcurrentRun>

namespace ionfront {

RasterMap::RasterMap(QCPAxis* x, QCPAxis* y) : QCPColorMap(x, y) {
    connect(&slowImage_, &QFutureWatcherBase::finished, this, [this] {
        if (raster_ && raster_->slow) {
            shown_ = slowImage_.result();
            parentPlot()->update();
            startSlowImage();
        }
    });
}

void RasterMap::setRaster(const std::optional<Raster>& raster, const ChartAxes& axes, const Theme& theme) {
    std::optional<Raster> replaced = std::exchange(raster_, raster);
    replaced_ = raster_ ? std::move(replaced) : std::nullopt;
    shown_ = raster_ ? shown_ : QImage();
    axes_ = axes;
    theme_ = theme;
    image_ = {};
}

QFuture<QImage> RasterMap::colourImage() {
    const QSize pixels = (keyAxis()->axisRect()->size() * parentPlot()->bufferDevicePixelRatio()).expandedTo({1, 1});
    return QtConcurrent::run([image = raster_.value().image, pixels, axes = axes_,
                              freedThere = std::exchange(replaced_, {})] { return image(pixels, axes); });
}

void RasterMap::startImage() {
    slowImageDue_ = raster_ && raster_->slow;
    if (slowImageDue_) {
        startSlowImage();
    } else if (raster_) {
        image_ = colourImage();
    }
}

void RasterMap::startSlowImage() {
    if (slowImage_.isFinished() && std::exchange(slowImageDue_, false)) {
        slowImage_.setFuture(colourImage());
    }
}

void RasterMap::paintGround() {
    QPainter painter(parentPlot());
    shown_ = image_.isValid() ? image_.result() : shown_;
    const QRectF inside = insideOf(*keyAxis()->axisRect());
    const bool opaque = !shown_.isNull() && !shown_.hasAlphaChannel();
    // The paper reaches a pixel beneath the image, so that no seam shows on a screen with a fractional scale.
    const QRect covered = opaque ? inside.toRect().adjusted(1, 1, -1, -1) : QRect();
    for (const QRect bare : QRegion(parentPlot()->rect()) - covered) {
        painter.fillRect(bare, theme_.paper);
    }
    if (raster_ && !shown_.isNull()) {
        if (raster_->hatched) {
            hatch(painter, inside, theme_);
        }
        painter.drawImage(inside, shown_);
    }
}

} // namespace ionfront
