#include "ui/render/legend_plan.h"

#include "ui/render/text_width.h"

#include <QFontMetrics>

namespace ionfront {

namespace {

/// A label that is too long for one line goes on in entries without a sample.
std::vector<LegendEntry> wrappedEntries(const std::vector<LegendEntry>& entries, const QFont& font, int width) {
    std::vector<LegendEntry> lines;
    for (LegendEntry entry : entries) {
        for (const QString& line : wrapped(entry.label, font, width).split('\n')) {
            entry.label = elided(line, font, width + 2);
            lines.push_back(entry);
            entry.look = {.stroke = Stroke::Points};
        }
    }
    return lines;
}

} // namespace

LegendPlan::LegendPlan(const Chart& chart, int width, const Style& style, LegendOptions options) {
    constexpr std::size_t mostInside = 3;
    const std::size_t mostLines = options.medium == Medium::Figure ? 12 : 5;
    std::vector<LegendEntry> entries = legendOf(chart, options.medium);
    if (entries.empty() || options.place == LegendPlace::Nowhere) {
        return;
    }
    const int em = style.font.pixelSize();
    const QFontMetrics metrics(style.smallFont());
    sampleWidth = 8 * em / 5;
    pitch = metrics.height();
    entries = wrappedEntries(entries, style.smallFont(), width - sampleWidth - 14);
    std::vector<int> widths;
    std::ranges::transform(entries, std::back_inserter(widths), [&](const LegendEntry& entry) {
        return sampleWidth + qRound(textWidth(entry.label, style.smallFont())) + 10;
    });
    const bool tooWide = std::ranges::max(widths) > width - (chart.right ? 11 : 6) * em;
    boxSize = {std::ranges::max(widths), pitch * static_cast<int>(entries.size()) + 4};
    above = options.place == LegendPlace::Above || tooWide || entries.size() > mostInside ||
            (chart.raster && !chart.isStrip());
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
        count += std::ranges::count_if(curve, [box](QPointF at) { // QRectF::contains is not inlined, and is slow.
            return at.x() >= box.left() && at.x() <= box.right() && at.y() >= box.top() && at.y() <= box.bottom();
        });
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
