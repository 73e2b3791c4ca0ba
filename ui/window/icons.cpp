#include "ui/window/icons.h"

#include "ui/plots/theme.h"

#include <QPainter>

namespace ionfront {

QIcon iconOf(Glyph glyph) {
    QPixmap pixmap(64, 64);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(glyph == Glyph::Stop ? theme::ink : theme::gas);
    if (glyph == Glyph::Play) {
        painter.drawPolygon(QPolygon({{12, 6}, {58, 32}, {12, 58}}));
    } else if (glyph == Glyph::Pause) {
        painter.drawRects(QList<QRect>{{12, 8, 14, 48}, {38, 8, 14, 48}});
    } else {
        painter.drawRoundedRect(10, 10, 44, 44, 5, 5);
    }
    painter.end();
    return pixmap;
}

} // namespace ionfront
