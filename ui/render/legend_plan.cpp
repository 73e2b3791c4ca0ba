#include "ui/render/legend_plan.h"

#include <QFontMetrics>

namespace ionfront {

LegendPlan::LegendPlan(const Chart& chart, int width, const Style& style, LegendOptions options) {
    constexpr std::size_t mostInside = 3;
    constexpr std::size_t mostLines = 5;
    std::vector<LegendEntry> entries = legendOf(chart, options.medium);
    if (entries.empty() || options.place == LegendPlace::Nowhere) {
        return;
    }
    const int em = style.font.pixelSize();
    const QFontMetrics metrics(style.smallFont());
    sampleWidth = 8 * em / 5;
    pitch = metrics.height();
    std::vector<int> widths;
    for (LegendEntry& entry : entries) {
        widths.push_back(sampleWidth + metrics.horizontalAdvance(entry.label) + 10);
        if (widths.back() > width) {
            entry.label = metrics.elidedText(entry.label, Qt::ElideRight, width - sampleWidth - 8);
        }
    }
    const bool tooWide = std::ranges::max(widths) > width - (chart.right ? 11 : 6) * em;
    boxSize = {std::ranges::max(widths), pitch * static_cast<int>(entries.size()) + 4};
    above = options.place == LegendPlace::Above || tooWide || entries.size() > mostInside ||
            (chart.raster && (chart.square || width < 24 * em));
    blocks.emplace_back();
    for (int i = 0, used = 0; i < std::ssize(entries); used += widths[i++]) {
        if (above && used > 0 && used + widths[i] > width) {
            blocks.emplace_back();
            used = 0;
        }
        blocks.back().push_back(entries[i]);
    }
    blocks.resize(std::min(blocks.size(), mostLines));
}

qsizetype pointsIn(QRectF box, const std::vector<QPolygonF>& curves) {
    qsizetype count = 0;
    for (const QPolygonF& curve : curves) {
        count += std::ranges::count_if(curve, [&box](QPointF at) { return box.contains(at); });
    }
    return count;
}

QRectF clearestPlace(QSizeF size, QRectF area, const std::vector<QPolygonF>& curves) {
    const QSizeF spare = area.size() - size;
    QRectF best;
    qsizetype fewest = std::numeric_limits<qsizetype>::max();
    for (const QPointF corner : {QPointF(1, 1), {0, 1}, {1, 0}, {0, 0}, {0.5, 1}, {0.5, 0}, {1, 0.5}, {0, 0.5}}) {
        const QRectF box(area.topLeft() + QPointF(corner.x() * spare.width(), corner.y() * spare.height()), size);
        if (const qsizetype hidden = pointsIn(box, curves); hidden < fewest) {
            fewest = hidden;
            best = box;
        }
    }
    return best;
}

} // namespace ionfront
