#pragma once

#include <QFont>
#include <QPainterPath>
#include <QPen>

#include <variant>
#include <vector>

/// Things that are drawn over a chart, in pixels: titles, notices, handles and cursors. Each becomes an item of the
/// plot.
namespace ionfront {

struct TextMark {
    QString text; ///< plain
    QPointF at;
    Qt::Alignment anchor = Qt::AlignCenter; ///< the side or corner of its box that lies at that point
    QFont font;
    QColor colour;
    QBrush background;
    QPen border = Qt::NoPen;
    QMargins padding;
    Qt::Alignment alignment = Qt::AlignLeft; ///< of its lines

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
    QPainterPath shape; ///< about the origin
    QPen pen;
    QBrush brush;

    bool operator==(const SymbolMark&) const = default;
};

/// The dot on a curve that follows the pointer.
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
