#include "ui/render/curve_pens.h"

namespace ionfront {
namespace {

QList<double> dashesOf(Stroke stroke) {
    switch (stroke) {
    case Stroke::Dashed:
        return {4.2, 2};
    case Stroke::Dotted:
        return {1, 1.6};
    case Stroke::DashDot:
        return {5, 1.5, 1, 1.5};
    default:
        return {};
    }
}

QPainterPath shapeOf(Marker marker, double r) {
    QPainterPath path;
    switch (marker) {
    case Marker::Circle:
        path.addEllipse({}, r, r);
        break;
    case Marker::Square:
        path.addRect(-0.85 * r, -0.85 * r, 1.7 * r, 1.7 * r);
        break;
    case Marker::Triangle:
        return closedPath({{0, -1.2 * r}, {1.1 * r, 0.8 * r}, {-1.1 * r, 0.8 * r}});
    case Marker::Diamond:
        return closedPath({{0, -1.2 * r}, {1.2 * r, 0}, {0, 1.2 * r}, {-1.2 * r, 0}});
    case Marker::Cross:
        path.addPolygon({{-r, -r}, {r, r}});
        path.addPolygon({{-r, r}, {r, -r}});
        break;
    case Marker::None:
        break;
    }
    return path;
}

QPainterPath shapeOf(Arrow arrow, double r) {
    QPainterPath path;
    if (arrow != Arrow::None) {
        const double along = arrow == Arrow::Down ? r : -r;
        const QPointF tip(0, 5.4 * along);
        for (const QPointF start : {QPointF(0, along), {-0.9 * r, 4 * along}, {0.9 * r, 4 * along}}) {
            path.addPolygon({start, tip});
        }
    }
    return path;
}

/// Makes a pen draw round dots of this size, `spacing` apart.
void makeBeads(QPen& pen, double size, double spacing) {
    constexpr double dash = 0.05;
    pen.setWidthF(size);
    pen.setCapStyle(Qt::RoundCap);
    pen.setDashPattern({dash, spacing / size - dash});
}

QColor mixed(QColor paper, QColor ink) {
    const auto mix = [](float from, float to) { return std::lerp(from, to, 0.45F); };
    return QColor::fromRgbF(mix(paper.redF(), ink.redF()), mix(paper.greenF(), ink.greenF()),
                            mix(paper.blueF(), ink.blueF()));
}

} // namespace

CurvePens::CurvePens(CurveStyle look, const Chart& chart, const Style& style) {
    const bool onMap = chart.raster.has_value();
    const QColor colour = (onMap ? themeOf(ColourTheme::Dark) : style.theme).of(look.ink);
    const double width = style.lineWidth * (look.stroke == Stroke::Thin ? 0.55 : onMap ? 0.8 : 1);
    line = QPen(onMap ? mixed(Qt::white, colour) : colour, width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (const QList<double> dashes = dashesOf(look.stroke); !dashes.isEmpty()) {
        line.setDashPattern(dashes);
    }
    if (onMap) {
        edge = QPen(QColor(0, 0, 0, 150), 2.2 * width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    }
    if (look.stroke == Stroke::Beads) {
        const double spacing =
            style.lineWidth * (look.ink == Ink::OnMap ? 7.5 : 8.7); // Two kinds do not hide each other.
        makeBeads(line, 1.5 * style.lineWidth, spacing);
        makeBeads(edge, 2.3 * style.lineWidth, spacing);
    }
    if (look.fill != Fill::None) {
        fill = look.fill == Fill::Tint ? translucent(colour, 36) : mixed(style.theme.paper, colour);
    }
    marker = {.shape = shapeOf(look.marker, 1.6 * style.lineWidth),
              .pen = QPen(onMap ? edge.color() : colour, 0.7 * style.lineWidth),
              .brush = onMap ? colour : style.theme.paper};
    marker.shape.addPath(shapeOf(look.arrow, 1.6 * style.lineWidth));
    if (look.stroke == Stroke::Points && (onMap || look.marker == Marker::None)) { // No line joins these points.
        line = edge = Qt::NoPen;
    }
}

} // namespace ionfront
