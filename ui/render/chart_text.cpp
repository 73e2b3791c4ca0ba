#include "ui/render/chart_text.h"

#include "ui/render/legend_plan.h"

#include <QFontMetricsF>
#include <QTransform>

namespace ionfront {
namespace {

double columnWidth(const std::vector<QStringList>& table, qsizetype column, const QFont& font) {
    double width = 0;
    for (const QStringList& row : table) {
        width = std::max(width, textWidth(row[column], font));
    }
    return width;
}

/// Returns the font of a table, which is up to a quarter smaller than usual if the table needs that to fit.
QFont fontForTable(const std::vector<QStringList>& table, double width, const Style& style) {
    double text = 0;
    for (qsizetype column = 0; column < table.front().size(); ++column) {
        text += columnWidth(table, column, style.font);
    }
    const double room = width - (0.9 * static_cast<double>(table.front().size()) - 0.7) * style.line();
    QFont font = style.font;
    font.setPixelSize(static_cast<int>(font.pixelSize() * std::clamp(room / text, 0.75, 1.0)));
    return font;
}

/// Puts the notice in the middle if no curve is there, and else where there is most room. It hides no curve that it has
/// to cross.
TextMark noticeMark(const QString& notice, const PlotArea& area, const std::vector<QPolygonF>& curves,
                    const Style& style) {
    const QMargins padding(5, 2, 5, 2);
    TextMark mark{
        .font = style.font, .colour = style.theme.of(Ink::Faint), .padding = padding, .alignment = Qt::AlignHCenter};
    for (const double share : {1.0, 0.6, 0.45}) {
        mark.text = wrapped(notice, style.font, share * area.inside.width() - 16);
        QRectF box({}, QFontMetricsF(style.font).size(0, mark.text).grownBy(padding));
        box.moveCenter(area.inside.center());
        box = pointsIn(box, curves) == 0 ? box : clearestPlace(box.size(), area.inside.adjusted(3, 3, -3, -3), curves);
        mark.at = box.center();
        if (pointsIn(box, curves) == 0) {
            mark.background = translucent(style.theme.paper, 225);
            break;
        }
    }
    return mark;
}

/// Returns the text that marks a chart as stale, a preview or off its scale. It takes a shorter word if that would
/// reach the label of the bottom axis.
QString badgeOf(const Chart& chart, const PlotArea& area, const Style& style) {
    const QStringList texts = chart.freshness == Freshness::OutOfDate ? QStringList{"Out of date", "Stale"}
                              : chart.freshness == Freshness::Preview ? QStringList{"Preview"}
                              : chart.right && chart.right->fit == Fit::Exceeded
                                  ? QStringList{"Off the scale", "Clipped"}
                                  : QStringList{""};
    const double labelEnd = area.inside.center().x() + textWidth(chart.x.label(), style.font) / 2;
    const double width = textWidth(texts.front(), style.smallFont()) + 14;
    return labelEnd + width < area.bounds.right() ? texts.front() : texts.back();
}

QString captionLines(const Chart& chart, double width, const Style& style) {
    return wrapped((chart.caveat + " " + chart.caption).trimmed(), style.smallFont(), width - 16);
}

} // namespace

TextMark titleMark(const QString& title, const PlotArea& area, double rightEnd, const Style& style) {
    const QFontMetricsF metrics(style.titleFont());
    const double width = title.contains('\n') ? metrics.size(0, title).width() : textWidth(title, style.titleFont());
    const double left = std::max(area.bounds.left() + 4, std::min(area.inside.left(), rightEnd - width - 1));
    return {.text = title.contains('\n') ? title : elided(title, style.titleFont(), rightEnd - left),
            .at = {left, area.bounds.top() + (style.titleHeight() - metrics.height()) / 2 - 1},
            .anchor = Qt::AlignLeft | Qt::AlignTop,
            .font = style.titleFont(),
            .colour = style.theme.of(Ink::Strong)};
}

/// The labels are placed from the top down, so that those which must give way keep the order of their bars.
Marks labelMarks(const Chart& chart, const PlotArea& area, QRectF legend, const Style& style) {
    Marks marks;
    std::vector<Label> labels = chart.labels;
    std::ranges::stable_sort(labels, std::greater(), &Label::top);
    std::vector<QRectF> taken{legend};
    for (const Label& label : labels) {
        const QPointF corner =
            area.pixelOf({area.axes.x.range.clamp(label.x.from), area.axes.y.range.clamp(label.top)}) + QPointF(9, 5);
        const double room = std::min(area.pixelAlong(Side::Bottom, label.x.to), area.inside.right()) - corner.x();
        const auto text =
            std::ranges::find_if(label.texts, [&](const QString& each) { return textWidth(each, style.font) < room; });
        if (text == label.texts.end()) {
            continue;
        }
        QRectF box(corner, QSizeF(textWidth(*text, style.font), style.line()));
        while (std::ranges::any_of(taken, [&box](const QRectF& other) { return other.intersects(box); })) {
            box.translate(0, style.line());
        }
        if (box.bottom() < area.inside.bottom()) {
            marks.emplace_back(TextMark{.text = *text,
                                        .at = taken.emplace_back(box).center(),
                                        .font = style.font,
                                        .colour = style.theme.of(Ink::Strong),
                                        .background = translucent(style.theme.paper, 215),
                                        .padding = {3, 0, 3, 0}});
        }
    }
    return marks;
}

Marks regionMarks(const Chart& chart, const PlotArea& area, const Style& style) {
    const QPen pen(style.theme.of(Ink::Faint), style.lineWidth / 2);
    const double level = area.inside.top() - 6;
    Marks marks;
    for (const Region& region : chart.regions) {
        const double left = area.pixelAlong(Side::Bottom, area.axes.x.range.clamp(region.x.from)) + 1.5;
        const double right = area.pixelAlong(Side::Bottom, area.axes.x.range.clamp(region.x.to)) - 1.5;
        const auto name = std::ranges::find_if(
            region.names, [&](const QString& each) { return textWidth(each, style.smallFont()) < right - left + 2; });
        if (name != region.names.end()) {
            QPainterPath bracket;
            bracket.addPolygon({{left, 3}, {left, 0}, {right, 0}, {right, 3}});
            marks.emplace_back(SymbolMark{{0, level}, bracket, pen, {}});
            marks.emplace_back(TextMark{*name,
                                        {(left + right) / 2, level - 1},
                                        Qt::AlignHCenter | Qt::AlignBottom,
                                        style.smallFont(),
                                        style.theme.of(Ink::Strong)});
        }
    }
    return marks;
}

Marks cursorMarks(const TimeCursor& cursor, const Chart& chart, const PlotArea& area, const Style& style) {
    if (std::abs(area.axes.on(cursor.side).shareOf(cursor.value) - 0.5) > 0.501) {
        return {};
    }
    const QRectF inside = area.inside;
    const double at = area.pixelAlong(cursor.side, cursor.value);
    const bool upright = cursor.side == Side::Bottom;
    const QLineF line =
        upright ? QLineF(at, inside.top(), at, inside.bottom()) : QLineF(inside.left(), at, inside.right(), at);
    const QColor colour = chart.raster ? themeOf(ColourTheme::Dark).of(Ink::Gas) : style.theme.of(Ink::Faint);
    const double size = 2.2 * style.lineWidth;
    const QPainterPath pointer = closedPath({{0, -size}, {1.5 * size, 0}, {0, size}});
    Marks marks{LineMark{line, QPen(colour, style.lineWidth / 2)}};
    for (const QLineF inward : {line, QLineF(line.p2(), line.p1())}) {
        marks.emplace_back(SymbolMark{inward.p1(), QTransform().rotate(-inward.angle()).map(pointer),
                                      QPen(style.theme.paper, style.lineWidth / 3), colour});
    }
    if (cursor.text.isEmpty()) {
        return marks;
    }
    // The tag lies on the side of the line that has more room.
    const bool before = at > (upright ? inside.center().x() : inside.center().y());
    const double aside = before ? -size - 1 : size + 1;
    marks.emplace_back(
        TextMark{.text = cursor.text,
                 .at = upright ? line.p2() + QPointF(aside, -3) : line.p2() + QPointF(-2 * size, aside / 2),
                 .anchor = upright ? Qt::AlignBottom | (before ? Qt::AlignRight : Qt::AlignLeft)
                                   : Qt::AlignRight | (before ? Qt::AlignBottom : Qt::AlignTop),
                 .font = style.smallFont(),
                 .colour = chart.raster ? QColor(Qt::black) : colour,
                 .background = chart.raster ? colour : translucent(style.theme.paper, 170),
                 .padding = {2, 0, 2, 0}});
    return marks;
}

int captionHeight(const Chart& chart, int width, const Style& style) {
    const QString lines = captionLines(chart, width, style);
    return lines.isEmpty()
               ? 0
               : (static_cast<int>(lines.count('\n')) + 1) * QFontMetrics(style.smallFont()).lineSpacing() + 4;
}

Marks noteMarks(const Chart& chart, const PlotArea& area, const std::vector<QPolygonF>& curves, const Style& style) {
    Marks marks;
    if (chart.band) {
        const QRectF box(area.pixelOf({chart.x.range.from, chart.band->to}),
                         area.pixelOf({chart.x.range.to, chart.band->from}));
        marks.emplace_back(BoxMark{box & area.inside, translucent(style.theme.of(Ink::Light), 45)});
    }
    if (const QString caption = captionLines(chart, area.bounds.width(), style); !caption.isEmpty()) {
        marks.emplace_back(TextMark{.text = caption,
                                    .at = area.bounds.bottomLeft() + QPointF(8, -3),
                                    .anchor = Qt::AlignLeft | Qt::AlignBottom,
                                    .font = style.smallFont(),
                                    .colour = style.theme.of(Ink::Faint)});
    }
    if (chart.freshness == Freshness::OutOfDate) {
        marks.emplace_back(BoxMark{area.inside.adjusted(0, -1, 1, 0), translucent(style.theme.paper, 165)});
    }
    if (!chart.notice.isEmpty()) {
        TextMark notice = noticeMark(chart.notice, area, curves, style);
        if (chart.picture) { // A picture has handles in its middle.
            notice.at.setY(area.inside.top() + 1.5 * style.line());
        }
        marks.emplace_back(notice);
    }
    // It goes beneath the axes, off the data.
    if (const QString badge = badgeOf(chart, area, style); !badge.isEmpty()) {
        marks.emplace_back(TextMark{
            .text = badge,
            .at = area.bounds.bottomRight() -
                  (chart.picture ? QPointF(12, 10)
                                 : QPointF(4, 1 + captionHeight(chart, static_cast<int>(area.bounds.width()), style))),
            .anchor = Qt::AlignRight | Qt::AlignBottom,
            .font = style.smallFont(),
            .colour = style.theme.of(Ink::Strong),
            .background = style.theme.notice,
            .padding = {4, 0, 4, 0}});
    }
    return marks;
}

Marks tableMarks(const std::vector<QStringList>& table, const PlotArea& area, const Style& style) {
    const QRectF room = area.inside;
    const QFont font = fontForTable(table, room.width(), style);
    const double pitch = std::min(1.6 * style.line(), room.height() / (static_cast<double>(table.size()) + 0.3));
    const qsizetype columns = table.front().size();
    Marks marks;
    const auto write = [&](const QString& text, double x, std::size_t row, Qt::Alignment side, Ink ink) {
        marks.emplace_back(TextMark{text,
                                    {x, room.top() + (static_cast<double>(row) + 0.5) * pitch},
                                    side | Qt::AlignVCenter,
                                    font,
                                    style.theme.of(ink)});
    };
    double x = room.left();
    for (qsizetype column = 0; column < columns; ++column) {
        const double width = columnWidth(table, column, font);
        if (x + width > room.right() - (column + 1 < columns ? style.line() : 0) && column > 1) {
            write(QString("+%1").arg(columns - column), x, 0, Qt::AlignLeft, Ink::Faint);
            break;
        }
        for (std::size_t row = 0; row < table.size(); ++row) {
            write(table[row][column], column == 0 ? x : x + width, row, column == 0 ? Qt::AlignLeft : Qt::AlignRight,
                  row == 0 || column == 0 ? Ink::Faint : Ink::Strong);
        }
        x += width + 0.9 * style.line();
    }
    marks.emplace_back(
        LineMark{{room.left(), room.top() + pitch, std::min(x - 0.9 * style.line(), room.right()), room.top() + pitch},
                 QPen(style.theme.of(Ink::Faint), style.lineWidth / 2)});
    return marks;
}

} // namespace ionfront
