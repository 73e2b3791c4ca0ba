#pragma once

#include <QFont>
#include <QPainterPath>
#include <QPen>

#include <variant>
#include <vector>

/// Marks are drawn over a chart, in pixels: titles, notices, handles and cursors. Each becomes an item of the plot.
namespace ionfront {

struct TextMark {
    QString text; ///< The text is never read as markup.
    QPointF at;
    Qt::Alignment anchor = Qt::AlignCenter; ///< This side or corner of the box lies at that point.
    QFont font;
    QColor colour;
    QBrush background;
    QPen border = Qt::NoPen;
    QMargins padding;
    Qt::Alignment alignment = Qt::AlignLeft; ///< This aligns the lines with each other.

    double rotation = 0; ///< The text is turned clockwise about that point, by so many degrees.

    bool operator==(const TextMark&) const = default;
};

struct LineMark {
    QLineF line;
    QPen pen;

    bool operator==(const LineMark&) const = default;
};

struct BoxMark {
    QRectF box;
    QBrush brush;
    QPen pen = Qt::NoPen;

    bool operator==(const BoxMark&) const = default;
};

struct SymbolMark {
    QPointF at;
    QPainterPath shape; ///< The shape is given about the origin.
    QPen pen;
    QBrush brush;

    bool operator==(const SymbolMark&) const = default;
};

/// Marks the point of a curve that the pointer is near.
struct TracerMark {
    QPointF at;
    double size = 0;
    QPen pen;
    QBrush brush;

    bool operator==(const TracerMark&) const = default;
};

using Mark = std::variant<TextMark, LineMark, BoxMark, SymbolMark, TracerMark>;
using Marks = std::vector<Mark>;

inline QPainterPath closedPath(const QPolygonF& corners) {
    QPainterPath path;
    path.addPolygon(corners);
    path.closeSubpath();
    return path;
}

} // namespace ionfront
