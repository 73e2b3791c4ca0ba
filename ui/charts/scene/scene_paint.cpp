#include "ui/charts/scene/scene_paint.h"

#include "ui/charts/model/theme.h"

namespace ionfront {

void paintHalo(QPainter& painter, QPointF centre, QSizeF radii, QColor colour) {
    QRadialGradient gradient({}, 1);
    for (const double radius : {0.0, 0.08, 0.16, 0.28, 0.45, 0.7, 1.0}) {
        gradient.setColorAt(radius, translucent(colour, static_cast<int>(colour.alpha() * std::pow(1 - radius, 3))));
    }
    painter.setTransform(QTransform::fromTranslate(centre.x(), centre.y()).scale(radii.width(), radii.height()));
    painter.fillRect(QRectF(-1, -1, 2, 2), gradient);
    painter.resetTransform();
}

void paintStar(QPainter& painter, QPointF centre, double unit, double brightness) {
    if (brightness <= 0) {
        painter.setPen(QPen(QColor(0xc9d2e6), unit / 80));
        painter.setBrush(QColor(0x2a3048));
        painter.drawEllipse(centre, unit / 22, unit / 22);
        return;
    }
    const double size = unit * (0.15 + 1.5 * response(brightness));
    paintHalo(painter, centre, {size, size}, QColor(150, 165, 255));
    for (const QSizeF spike : {QSizeF(0.8, 0.035), QSizeF(0.035, 0.8), QSizeF(0.42, 0.42)}) {
        paintHalo(painter, centre, spike * size, Qt::white);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::white);
    painter.drawEllipse(centre, 0.06 * size, 0.06 * size);
}

} // namespace ionfront
