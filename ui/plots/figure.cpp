#include "ui/plots/figure.h"

#include "core/io/atomic_file.h"
#include "ui/plots/theme.h"

#include <QBuffer>
#include <QPainter>

namespace ionfront {

QImage composeFigure(const std::vector<FigureRow>& rows) {
    constexpr int width = 1080;
    constexpr int scale = 3;
    constexpr int dotsPerMetre = 11811;
    int height = 0;
    for (const FigureRow& row : rows) {
        height += row.height;
    }
    QImage figure(QSize(width, height) * scale, QImage::Format_RGB32);
    figure.fill(theme::paper);
    QPainter painter(&figure);
    QPoint corner;
    for (const FigureRow& row : rows) {
        const QSize size(width / static_cast<int>(row.plots.size()), row.height);
        for (Plot* const plot : row.plots) {
            painter.drawImage(corner * scale, plot->toImage(size, scale));
            corner.rx() += size.width();
        }
        corner = {0, corner.y() + row.height};
    }
    painter.end();
    figure.setDotsPerMeterX(dotsPerMetre);
    figure.setDotsPerMeterY(dotsPerMetre);
    return figure;
}

void savePng(const QImage& image, const QString& path) {
    QBuffer buffer;
    image.save(&buffer, "PNG");
    writeFile(path, {buffer.data().constData(), static_cast<std::size_t>(buffer.size())});
}

} // namespace ionfront
