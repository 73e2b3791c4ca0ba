#include "ui/charts/curve_painter.h"

#include "ui/charts/polyline.h"

#include <QPainter>

namespace ionfront {
namespace {

constexpr double tolerance = 0.08;

/// Draws in one look.
class Brush {
public:
    Brush(QPainter& painter, Look look, const Style& style)
        : painter_(painter), look_(look), style_(style), colour_(style.theme.of(look.ink)) {}

    void line(const QPolygonF& points) const {
        const bool thin = look_.stroke == Stroke::Thin;
        const double width = style_.lineWidth * (thin ? 0.55 : look_.ink == Ink::OnMap ? 0.8 : 1);
        QPen pen(colour_, width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        if (look_.ink == Ink::OnMap) { // white on a dark edge shows on every colour
            painter_.setPen(QPen(QColor(0, 0, 0, 150), 2.2 * width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
            painter_.drawPolyline(points);
        }
        if (look_.stroke == Stroke::Dashed) {
            pen.setDashPattern({3.2, 2});
        } else if (look_.stroke == Stroke::Dotted) {
            pen.setDashPattern({1, 1.6});
        } else if (look_.stroke == Stroke::DashDot) {
            pen.setDashPattern({5, 1.5, 1, 1.5});
        }
        painter_.setPen(pen);
        painter_.drawPolyline(points);
    }

    void fill(const QPolygonF& outline) const {
        const QColor paper = style_.theme.paper;
        const auto mixed = [](float from, float to) { return std::lerp(from, to, 0.45F); };
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(look_.fill == Fill::Tint ? translucent(colour_, 36)
                                                   : QColor::fromRgbF(mixed(paper.redF(), colour_.redF()),
                                                                      mixed(paper.greenF(), colour_.greenF()),
                                                                      mixed(paper.blueF(), colour_.blueF())));
        painter_.setRenderHint(QPainter::Antialiasing, false); // the line covers the edge
        painter_.drawPolygon(outline);
        painter_.setRenderHint(QPainter::Antialiasing);
    }

    void marker(QPointF at) const {
        const double r = 1.6 * style_.lineWidth;
        painter_.setPen(QPen(colour_, 0.7 * style_.lineWidth));
        painter_.setBrush(style_.theme.paper);
        switch (look_.marker) {
        case Marker::Circle:
            painter_.drawEllipse(at, r, r);
            break;
        case Marker::Square:
            painter_.drawRect(QRectF(at - 0.85 * QPointF(r, r), 1.7 * QSizeF(r, r)));
            break;
        case Marker::Triangle:
            painter_.drawPolygon(QPolygonF({{0, -1.2 * r}, {1.1 * r, 0.8 * r}, {-1.1 * r, 0.8 * r}}).translated(at));
            break;
        case Marker::Diamond:
            painter_.drawPolygon(QPolygonF({{0, -1.2 * r}, {1.2 * r, 0}, {0, 1.2 * r}, {-1.2 * r, 0}}).translated(at));
            break;
        case Marker::Cross:
            painter_.drawLines({QLineF(-r, -r, r, r).translated(at), QLineF(-r, r, r, -r).translated(at)});
            break;
        case Marker::None:
            break;
        }
    }

private:
    QPainter& painter_;
    Look look_;
    const Style& style_;
    QColor colour_;
};

/// Between its gaps.
QList<QPolygonF> piecesOf(const Curve& curve, const Frame& frame) {
    QList<QPolygonF> pieces(1);
    for (const Point point : curve.points) {
        if (std::isnan(point.y)) {
            pieces.emplace_back();
        } else if (curve.look.stroke == Stroke::Stems) {
            const QPointF top = frame.pixelOf(point, curve.side);
            pieces.append(QPolygonF{{top.x(), frame.area.bottom()}, top});
        } else {
            pieces.back().append(frame.pixelOf(point, curve.side));
        }
    }
    return pieces;
}

/// Calls `visit` every so many pixels along a line.
template <class Visit>
void walk(const QPolygonF& line, double first, double spacing, Visit visit) {
    double next = first;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QLineF segment(line[i - 1], line[i]);
        const double length = segment.length();
        while (next < length) {
            visit(segment.pointAt(next / length));
            next += spacing;
        }
        next -= length;
    }
}

/// Returns what it has drawn.
QList<QPolygonF> paintCurve(QPainter& painter, const Curve& curve, double phase, const Frame& frame,
                            const Style& style) {
    const Brush brush(painter, curve.look, style);
    const QRectF inside = frame.area.adjusted(0, -0.01, 0, 0.01);
    const bool marksPoints = curve.look.stroke == Stroke::Stems || curve.look.stroke == Stroke::Points;
    QList<QPolygonF> drawn;
    for (const QPolygonF& piece : piecesOf(curve, frame)) {
        const QPolygonF line = simplified(piece, tolerance);
        if (curve.look.fill != Fill::None) {
            brush.fill(areaBeneath(line, inside));
        }
        for (const QPolygonF& stretch : clipped(line, inside)) {
            brush.line(drawn.emplace_back(stretch));
            if (curve.look.marker != Marker::None && !marksPoints) {
                const double spacing = 4.5 * frame.line;
                walk(stretch, phase * spacing, spacing, [&brush](QPointF at) { brush.marker(at); });
            }
        }
    }
    for (std::size_t i = 0; marksPoints && i < curve.points.size(); ++i) {
        if (const QPointF at = frame.pixelOf(curve.points[i], curve.side);
            !std::isnan(at.y()) && inside.adjusted(-1, 0, 1, 0).contains(at)) {
            brush.marker(at);
        }
    }
    return drawn;
}

QRectF clearestPlace(QSizeF size, QRectF area, const QList<QPolygonF>& lines) {
    QList<QPointF> marks;
    for (const QPolygonF& line : lines) {
        walk(line, 0, 5, [&marks](QPointF at) { marks << at; });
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

/// Without their points.
std::vector<Curve> legendOf(const Chart& chart, bool roomy) {
    std::vector<Curve> listed;
    for (const Curve& curve : chart.curves) {
        if ((curve.legend == Legend::Listed || (curve.legend == Legend::IfRoom && roomy)) &&
            std::ranges::find(listed, curve.name, &Curve::name) == listed.end()) {
            listed.push_back({curve.name, {}, curve.look});
        }
    }
    if (std::ranges::find(chart.curves, Legend::Pinned, &Curve::legend) != chart.curves.end()) {
        listed.push_back({"pinned", {}, {chart.raster ? Ink::OnMap : Ink::Faint, Stroke::Dashed}});
    }
    return listed;
}

void paintLegend(QPainter& painter, const Chart& chart, const QList<QPolygonF>& lines, const Frame& frame,
                 const Style& style) {
    const std::vector<Curve> listed = legendOf(chart, frame.area.height() > 14 * frame.line);
    if (listed.empty()) {
        return;
    }
    QFont font = style.font;
    font.setPixelSize(font.pixelSize() * 11 / 12);
    const QFontMetricsF metrics(font);
    const QRectF area = frame.area.adjusted(3, 3, -3, -3);
    const double pitch = 0.92 * frame.line;
    const double sample = 1.35 * frame.line;
    const auto count = std::ssize(listed);
    const auto mostRows = std::max(static_cast<std::ptrdiff_t>(0.6 * area.height() / pitch), (count + 1) / 2);
    const auto rows = count > mostRows ? (count + 1) / 2 : count;
    std::array<double, 2> widths{};
    for (std::ptrdiff_t i = 0; i < count; ++i) {
        widths.at(i / rows) = std::max(widths.at(i / rows), metrics.horizontalAdvance(listed[i].name) + sample + 11);
    }
    const QRectF box = clearestPlace({widths[0] + widths[1], static_cast<double>(rows) * pitch + 4}, area, lines);
    painter.fillRect(box, chart.raster ? QColor(0, 0, 0, 150) : translucent(style.theme.paper, 215));
    painter.setFont(font);
    for (std::ptrdiff_t i = 0; i < count; ++i) {
        const QPointF start =
            box.topLeft() + QPointF(3 + (i < rows ? 0 : widths[0]), 2 + (static_cast<double>(i % rows) + 0.5) * pitch);
        const Brush brush(painter, listed[i].look, style);
        if (listed[i].look.fill == Fill::Solid) {
            brush.fill(QRectF(start - QPointF(0, 0.4 * pitch), QSizeF(sample, 0.8 * pitch)));
        } else {
            brush.line({start, start + QPointF(sample, 0)});
        }
        brush.marker(start + QPointF(sample / 2, 0));
        painter.setPen(style.theme.of(chart.raster ? Ink::OnMap : Ink::Strong));
        painter.drawText(start + QPointF(sample + 4, metrics.capHeight() / 2), listed[i].name);
    }
    painter.setFont(style.font);
}

} // namespace

void paintCurves(QPainter& painter, const Chart& chart, const Frame& frame, const Style& style) {
    QList<QPolygonF> lines;
    double phase = 0.1;
    for (const Curve& curve : chart.curves) {
        phase = std::fmod(phase + 0.38, 1.0);
        lines << paintCurve(painter, curve, phase, frame, style);
    }
    paintLegend(painter, chart, lines, frame, style);
}

} // namespace ionfront
