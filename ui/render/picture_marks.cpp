#include "ui/render/picture_marks.h"

#include "ui/render/text_width.h"

namespace ionfront {
namespace {

/// Rounds down to 1, 2 or 5 times a power of ten.
double roundBelow(double value) {
    const double power = std::pow(10, std::floor(std::log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
}

} // namespace

Marks pictureMarks(const Chart& chart, const PlotArea& area, QRectF legend, const Style& style) {
    const Axis& x = area.axes.x;
    const QColor ink(255, 255, 255, 235);
    const double length = x.measure.cgs * roundBelow(0.15 * x.range.size() / x.measure.cgs);
    const QPointF origin = area.pixelOf({0, 0});
    const double margin = (area.inside.bottom() - origin.y()) / style.line();
    const bool inPlane = margin > 0.4 && margin < 2; // The bar must not straddle a slice's edge.
    const QPointF start = (inPlane ? origin : area.inside.bottomLeft()) + QPointF(0.8, -0.7) * style.line();
    const QPointF end = start + QPointF(area.inside.width() * length / x.range.size(), 0);
    Marks marks{
        LineMark{{start, end}, QPen(ink, style.lineWidth, Qt::SolidLine, Qt::FlatCap)},
        TextMark{x.measure.text(length), start - QPointF(0, 3), Qt::AlignLeft | Qt::AlignBottom, style.font, ink}};
    const int shade = chart.curves.empty() || chart.isStrip() ? 70 : 200; // A label hides a front that runs behind it.
    std::vector<QRectF> taken{{start - QPointF(0, style.line() + 3), end}, legend};
    for (const Label& label : chart.labels) {
        const double room = area.inside.width() * label.x.size() / x.range.size();
        const auto text = std::ranges::find_if(
            label.texts, [&](const QString& each) { return textWidth(each, style.titleFont()) + style.line() < room; });
        if (text == label.texts.end()) {
            continue;
        }
        const double width = textWidth(*text, style.titleFont()) + 8;
        QRectF box(0, 0, width, style.line());
        box.moveCenter(area.pixelOf({label.x.middle(), label.top}));
        box.moveLeft(std::max(std::min(box.left(), area.inside.right() - width), area.inside.left()));
        for (const QRectF& fixed : {taken.front(), legend}) {
            box.moveBottom(box.intersects(fixed) ? fixed.top() - 1 : box.bottom());
        }
        if (std::ranges::none_of(taken, [&box](const QRectF& other) { return other.intersects(box); })) {
            marks.emplace_back(TextMark{.text = *text,
                                        .at = taken.emplace_back(box).center(),
                                        .font = style.titleFont(),
                                        .colour = ink,
                                        .background = QColor(0, 0, 0, shade),
                                        .padding = {4, 0, 4, 0}});
        }
    }
    return marks;
}

} // namespace ionfront
