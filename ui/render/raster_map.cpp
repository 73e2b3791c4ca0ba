#include "ui/render/raster_map.h"

#include "ui/render/plottables.h"

#include <QtConcurrentRun>

namespace ionfront {

RasterMap::RasterMap(QCPAxis* x, QCPAxis* y) : QCPColorMap(x, y) {
    connect(&slowImage_, &QFutureWatcherBase::finished, this, [this] {
        if (raster_ && raster_->slow) {
            shown_ = slowImage_.result();
            layer()->replot();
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

QRect RasterMap::clipRect() const {
    return withRoomForStrokes(*keyAxis());
}

void RasterMap::draw(QCPPainter* painter) {
    shown_ = image_.isValid() ? image_.result() : shown_;
    if (!raster_ || shown_.isNull()) {
        return;
    }
    const QRectF inside = insideOf(*keyAxis()->axisRect());
    painter->setAntialiasing(false);
    if (raster_->hatched) {
        hatch(*painter, inside, theme_);
    }
    painter->drawImage(inside, shown_);
}

} // namespace ionfront
