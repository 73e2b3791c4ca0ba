#include "ui/charts/chart_painter.h"

#include "ui/charts/curve_painter.h"

#include <QPainter>

namespace ionfront {
namespace {

double columnWidth(const std::vector<QStringList>& table, qsizetype column, const QFontMetricsF& metrics) {
    double width = 0;
    for (const QStringList& row : table) {
        width = std::max(width, metrics.horizontalAdvance(row[column]));
    }
    return width;
}

/// With text that is smaller, by up to a quarter, if the table needs that to fit.
Style styleForTable(const std::vector<QStringList>& table, const Frame& frame, Style style) {
    const QFontMetricsF metrics(style.font);
    double text = 0;
    for (qsizetype column = 0; column < table.front().size(); ++column) {
        text += columnWidth(table, column, metrics);
    }
    const double room = frame.bounds.width() - (0.9 * static_cast<double>(table.front().size()) + 0.7) * frame.line;
    style.font.setPixelSize(static_cast<int>(style.font.pixelSize() * std::clamp(room / text, 0.75, 1.0)));
    return style;
}

class ChartPainter {
public:
    ChartPainter(QPainter& painter, const Frame& frame, const Style& style)
        : painter_(painter), frame_(frame), style_(style), metrics_(style.font) {
        painter.setFont(style.font);
        painter.setRenderHint(QPainter::Antialiasing);
    }

    void paintRaster(const Raster& raster, double density) {
        const QRectF area = frame_.area;
        if (raster.hatched) {
            painter_.fillRect(area, style_.theme.chrome);
            painter_.fillRect(area, QBrush(translucent(style_.theme.of(Ink::Faint), 70), Qt::BDiagPattern));
        }
        if (const QSize pixels = (area.size() * density).toSize(); !pixels.isEmpty()) {
            painter_.drawImage(area, raster.image(pixels, frame_.axis(Side::Right)));
        }
    }

    void paintColourBar() {
        const ColourMap& colours = colourMapOf(frame_.colours.value());
        const QImage bar(reinterpret_cast<const uchar*>(colours.data()), 1, std::ssize(colours), QImage::Format_RGB32);
        painter_.drawImage(frame_.colourBar, bar.mirrored().scaled(8, bar.height()));
    }

    void paintGrid() {
        const QRectF area = frame_.area;
        for (const Tick& tick : frame_.ticksOf(Side::Bottom)) {
            rule({frame_.along(Side::Bottom, tick.value), area.top()}, {0, area.height()}, style_.theme.grid);
        }
        for (const Tick& tick : frame_.ticksOf(Side::Left)) {
            if (!tick.label.isEmpty()) {
                rule({area.left(), frame_.along(Side::Left, tick.value)}, {area.width(), 0}, style_.theme.grid);
            }
        }
    }

    void paintBottomAxis() {
        const QRectF area = frame_.area;
        rule(area.bottomLeft(), {area.width(), 0}, faint());
        for (const Tick& tick : frame_.ticksOf(Side::Bottom)) {
            const double x = frame_.along(Side::Bottom, tick.value);
            rule({x, area.bottom()}, {0, lengthOf(tick)}, faint());
            write(tick.label, {x, area.bottom() + Frame::tickLength + 0.6 * frame_.line}, 0.5);
        }
        write(frame_.axis(Side::Bottom).label(),
              {area.center().x(), area.bottom() + Frame::tickLength + 1.55 * frame_.line}, 0.5);
    }

    void paintSideAxis(Side side) {
        const bool left = side == Side::Left;
        const bool bar = !left && frame_.colours;
        const double x = left ? frame_.area.left() - 1 : (bar ? frame_.colourBar : frame_.area).right();
        double widest = frame_.line;
        rule({x, frame_.area.top()}, {0, frame_.area.height()}, faint());
        for (const Tick& tick : frame_.ticksOf(side)) {
            const double y = frame_.along(side, tick.value);
            const double labelY = left ? y : std::max(y, frame_.area.top() + 0.3 * frame_.line); // clear of the buttons
            rule({left ? x - lengthOf(tick) : x, y}, {lengthOf(tick), 0}, faint());
            widest = std::max(widest,
                              write(tick.label, {x + (left ? -1 : 1) * (Frame::tickLength + 3), labelY}, left ? 1 : 0));
        }
        if (!bar) {
            const double room = frame_.area.height() + 3 * frame_.line;
            const Axis& axis = frame_.axis(side);
            painter_.save();
            painter_.translate(x + (left ? -1 : 1) * (Frame::tickLength + 4 + widest + 0.6 * frame_.line),
                               frame_.area.center().y());
            painter_.rotate(-90);
            write(metrics_.horizontalAdvance(axis.label()) > room && !axis.unitText().isEmpty() ? axis.unitText()
                                                                                                : axis.label(),
                  {}, 0.5);
            painter_.restore();
        }
    }

    /// From the top down, so that labels that must give way keep the order of their bars.
    void paintLabels(std::vector<Label> labels) {
        std::ranges::stable_sort(labels, std::greater(), &Label::top);
        std::vector<QRectF> taken;
        for (const Label& label : labels) {
            const QPointF corner = frame_.pixelOf({label.x.from, label.top}) + QPointF(9, 5);
            const double room = frame_.along(Side::Bottom, label.x.to) - corner.x();
            const auto text = std::ranges::find_if(
                label.texts, [&](const QString& each) { return metrics_.horizontalAdvance(each) < room; });
            if (text == label.texts.end()) {
                continue;
            }
            QRectF box(corner, QSizeF(metrics_.horizontalAdvance(*text), frame_.line));
            while (std::ranges::any_of(taken, [&box](const QRectF& other) { return other.intersects(box); })) {
                box.translate(0, frame_.line);
            }
            if (box.bottom() < frame_.area.bottom()) {
                painter_.fillRect(taken.emplace_back(box).adjusted(-3, 0, 3, 0), translucent(style_.theme.paper, 215));
                write(*text, {box.left(), box.center().y()}, 0);
            }
        }
    }

    /// Columns that do not fit are left out, and counted.
    void paintTable(const std::vector<QStringList>& table) {
        const QRectF room(frame_.bounds.left() + frame_.line, frame_.area.top(),
                          frame_.bounds.width() - 1.4 * frame_.line, frame_.bounds.bottom() - frame_.area.top());
        const auto rows = static_cast<double>(table.size());
        const double pitch = std::min(1.6 * frame_.line, room.height() / (rows + 0.3));
        const qsizetype columns = table.front().size();
        double x = room.left();
        for (qsizetype column = 0; column < columns; ++column) {
            const double width = columnWidth(table, column, metrics_);
            if (x + width > room.right() - (column + 1 < columns ? frame_.line : 0) && column > 1) {
                write(QString("+%1").arg(columns - column), {x, room.top() + pitch / 2}, 0, Ink::Faint);
                break;
            }
            for (std::size_t row = 0; row < table.size(); ++row) {
                write(table[row][column],
                      {column == 0 ? x : x + width, room.top() + (static_cast<double>(row) + 0.5) * pitch},
                      column == 0 ? 0 : 1, row == 0 || column == 0 ? Ink::Faint : Ink::Strong);
            }
            x += width + 0.9 * frame_.line;
        }
        rule({room.left(), room.top() + pitch}, {std::min(x - 0.9 * frame_.line, room.right()) - room.left(), 0},
             faint());
    }

    void paintNotes(const Chart& chart) {
        if (!chart.notice.isEmpty()) {
            constexpr int flags = Qt::AlignCenter | Qt::TextWordWrap;
            const QRectF box = metrics_.boundingRect(frame_.area.adjusted(8, 0, -8, 0), flags, chart.notice);
            painter_.fillRect(box.adjusted(-5, -2, 5, 2), translucent(style_.theme.paper, 225));
            painter_.setPen(faint());
            painter_.drawText(box.adjusted(-1, 0, 1, 0), flags, chart.notice);
        }
        if (chart.preview) {
            const QRectF box(frame_.area.topLeft(),
                             QSizeF(metrics_.horizontalAdvance("Preview") + 10, frame_.line + 2));
            painter_.fillRect(box, style_.theme.notice);
            write("Preview", box.center(), 0.5);
        }
    }

private:
    [[nodiscard]] QColor faint() const { return style_.theme.of(Ink::Faint); }
    static double lengthOf(const Tick& tick) { return Frame::tickLength * (tick.label.isEmpty() ? 0.5 : 1); }

    /// An upright or level line; on a screen, on whole pixels.
    void rule(QPointF from, QPointF by, QColor colour) {
        const double width = style_.lineWidth / 2;
        const QRectF strip(from, QSizeF(std::max(by.x(), width), std::max(by.y(), width)));
        if (painter_.transform().isScaling()) {
            painter_.fillRect(strip.translated(by.x() == 0 ? -width / 2 : 0, by.y() == 0 ? -width / 2 : 0), colour);
        } else {
            painter_.fillRect(QRect(strip.topLeft().toPoint(), strip.size().toSize()), colour);
        }
    }

    /// Centred in height on a point, and with the given share of its width to the left of it. Returns the width.
    double write(const QString& text, QPointF at, double share, Ink ink = Ink::Strong) {
        if (text.isEmpty()) {
            return 0;
        }
        const double width = metrics_.horizontalAdvance(text);
        painter_.setPen(style_.theme.of(ink));
        painter_.drawText(at + QPointF(-share * width, metrics_.capHeight() / 2), text);
        return width;
    }

    QPainter& painter_;
    const Frame& frame_;
    const Style& style_;
    QFontMetricsF metrics_;
};

} // namespace

void paintAxes(QPainter& painter, const Frame& frame, const Style& style) {
    if (frame.axis(Side::Bottom).label().isEmpty()) { // a table, or only a notice
        return;
    }
    ChartPainter parts(painter, frame, style);
    frame.colours ? parts.paintColourBar() : parts.paintGrid();
    parts.paintBottomAxis();
    for (std::size_t side = 1; side < frame.axes.size(); ++side) {
        parts.paintSideAxis(static_cast<Side>(side));
    }
}

void paintData(QPainter& painter, const Chart& chart, const Frame& frame, const Style& style, double density) {
    if (frame.table) {
        ChartPainter(painter, frame, styleForTable(chart.table, frame, style)).paintTable(chart.table);
        return;
    }
    ChartPainter parts(painter, frame, style);
    if (chart.raster) {
        parts.paintRaster(*chart.raster, density);
    }
    paintCurves(painter, chart, frame, style);
    parts.paintLabels(chart.labels);
    parts.paintNotes(chart);
}

void paintTitle(QPainter& painter, const QString& title, const Frame& frame, const Style& style, double rightEnd) {
    QFont bold = style.font;
    bold.setWeight(QFont::DemiBold);
    const QFontMetricsF metrics(bold);
    const double left =
        std::max(frame.bounds.left() + 4, std::min(frame.table ? frame.bounds.left() + frame.line : frame.area.left(),
                                                   rightEnd - metrics.horizontalAdvance(title) - 1));
    painter.setFont(bold);
    painter.setPen(style.theme.of(Ink::Strong));
    painter.drawText(QPointF(left, frame.bounds.top() + (Frame::titleHeight(style) + metrics.capHeight()) / 2 - 1),
                     metrics.elidedText(title, Qt::ElideRight, rightEnd - left));
    painter.setFont(style.font);
}

} // namespace ionfront
