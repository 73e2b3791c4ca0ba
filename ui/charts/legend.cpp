#include "ui/charts/legend.h"

#include "ui/charts/brush.h"
#include "ui/charts/polyline.h"

#include <QPainter>

namespace ionfront {
namespace {

constexpr std::size_t mostInside = 3;
constexpr int mostLines = 4;

QRectF clearestPlace(QSizeF size, QRectF area, const QList<QPolygonF>& lines) {
    QList<QPointF> marks;
    for (const QPolygonF& line : lines) {
        marks << pointsAlong(line, 0, 5);
    }
    const QSizeF spare = area.size() - size;
    QRectF best;
    double fewest = std::numeric_limits<double>::infinity();
    for (const QPointF corner : {QPointF(1, 1), {0, 1}, {1, 0}, {0, 0}, {0.5, 1}, {0.5, 0}, {1, 0.5}, {0, 0.5}}) {
        const QRectF box(area.topLeft() + QPointF(corner.x() * spare.width(), corner.y() * spare.height()), size);
        const auto hidden =
            static_cast<double>(std::ranges::count_if(marks, [&box](QPointF at) { return box.contains(at); }));
        if (hidden < fewest) {
            fewest = hidden;
            best = box;
        }
    }
    return best;
}

} // namespace

LegendLayout::LegendLayout(const Chart& chart, double width, const Style& style)
    : font_(style.font), onMap_(chart.raster) {
    const double em = style.font.pixelSize();
    for (const Curve& curve : chart.curves) {
        if (curve.legend == Legend::Listed && std::ranges::find(entries_, curve.name, &Entry::name) == entries_.end()) {
            entries_.push_back({curve.name, curve.look});
        }
    }
    if (std::ranges::find(chart.curves, Legend::Pinned, &Curve::legend) != chart.curves.end()) {
        entries_.push_back({"pinned", {onMap_ ? Ink::OnMap : Ink::Faint, Stroke::Dashed}});
    }
    above_ = onMap_ ? chart.square || width < 24 * em : entries_.size() > mostInside;
    sample_ = 1.6 * em;
    font_.setPixelSize(font_.pixelSize() * 11 / 12);
    const QFontMetricsF metrics(font_);
    const double pitch = std::round(1.15 * em);
    QPointF next(3, 2 + pitch / 2);
    for (Entry& entry : entries_) {
        const double wide = sample_ + metrics.horizontalAdvance(entry.name) + 10;
        next = next.x() > 3 && (!above_ || next.x() + wide > width) ? QPointF(3, next.y() + pitch) : next;
        entry.start = next;
        next.rx() += wide;
        size_ = size_.expandedTo({next.x() - 2, std::min(next.y() + pitch / 2, 2 + mostLines * pitch) + 2});
    }
    std::erase_if(entries_, [this](const Entry& entry) { return entry.start.y() > size_.height(); });
}

void LegendLayout::paint(QPainter& painter, QRectF area, QRectF bounds, const QList<QPolygonF>& lines,
                         const Style& style) const {
    if (entries_.empty()) {
        return;
    }
    const QPointF corner = above_
                               ? QPointF(std::max(bounds.left(), std::min(area.left(), bounds.right() - size_.width())),
                                         area.top() - size_.height() - 5)
                               : clearestPlace(size_, area.adjusted(3, 3, -3, -3), lines).topLeft();
    if (!above_) {
        painter.fillRect(QRectF(corner, size_), onMap_ ? QColor(0, 0, 0, 150) : translucent(style.theme.paper, 215));
    }
    const double capHeight = QFontMetricsF(font_).capHeight();
    painter.setFont(font_);
    for (const Entry& entry : entries_) {
        const QPointF start = corner + entry.start;
        const Brush brush(painter, entry.look, style);
        if (entry.look.fill == Fill::Solid) {
            brush.fill(QRectF(start - QPointF(0, 0.7 * capHeight), QSizeF(sample_, 1.4 * capHeight)));
        } else {
            brush.line({start, start + QPointF(sample_, 0)});
        }
        brush.marker(start + QPointF(sample_ / 2, 0));
        painter.setPen(style.theme.of(onMap_ && !above_ ? Ink::OnMap : Ink::Strong));
        painter.drawText(start + QPointF(sample_ + 3, capHeight / 2), entry.name);
    }
    painter.setFont(style.font);
}

} // namespace ionfront
