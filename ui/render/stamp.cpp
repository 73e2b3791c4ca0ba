#include "ui/render/stamp.h"

#include <qcustomplot.h>

namespace ionfront {
namespace {

QPixmap clearSheet(QSize size, const QPainter& target) {
    const double ratio = target.device()->devicePixelRatioF();
    QPixmap sheet(qCeil(size.width() * ratio), qCeil(size.height() * ratio));
    sheet.setDevicePixelRatio(ratio);
    sheet.fill(Qt::transparent);
    return sheet;
}

void paintSheet(QCPPainter& painter, QPointF corner, const QPixmap& sheet) {
    const bool smooth = painter.antialiasing();
    painter.setAntialiasing(false); // A smooth QCPPainter shifts everything by half a pixel.
    painter.drawPixmap(corner, sheet);
    painter.setAntialiasing(smooth);
}

} // namespace

void Stamp::paint(QCPPainter& painter, QPointF anchor, const std::function<QRectF()>& bounds, const Drawing& drawing) {
    if (!isOnScreen(painter)) {
        drawing(painter);
        return;
    }
    if (pixels_.isNull() || pixels_.devicePixelRatio() != painter.device()->devicePixelRatioF()) {
        constexpr int overhang = 4; // Letters and pens may reach beyond their box.
        const QRect box = bounds().translated(-anchor).toRect().adjusted(-overhang, -overhang, overhang, overhang);
        fromAnchor_ = box.topLeft();
        pixels_ = clearSheet(box.size(), painter);
        QCPPainter onSheet(&pixels_);
        onSheet.translate(-anchor - fromAnchor_);
        onSheet.setAntialiasing(painter.antialiasing());
        drawing(onSheet);
    }
    paintSheet(painter, anchor.toPoint() + fromAnchor_, pixels_);
}

bool isOnScreen(const QCPPainter& painter) {
    return !painter.modes().testFlag(QCPPainter::pmVectorized);
}

void paintTranslucent(QCPPainter& painter, QRectF bounds, const Stamp::Drawing& drawing) {
    if (!isOnScreen(painter)) {
        drawing(painter);
        return;
    }
    // The sheet's pixels must be those of the screen, whatever its scale.
    const double ratio = painter.device()->devicePixelRatioF();
    const QPointF corner = QPointF(qFloor(bounds.left() * ratio), qFloor(bounds.top() * ratio)) / ratio;
    QPixmap sheet = clearSheet(bounds.size().toSize() + QSize(3, 3), painter);
    {
        QCPPainter onSheet(&sheet);
        onSheet.setCompositionMode(QPainter::CompositionMode_Source);
        onSheet.translate(-corner);
        onSheet.setAntialiasing(painter.antialiasing());
        drawing(onSheet);
    }
    paintSheet(painter, corner, sheet);
}

} // namespace ionfront
