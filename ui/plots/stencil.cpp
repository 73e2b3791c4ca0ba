#include "ui/plots/stencil.h"

#include "core/scenario/sources.h"

#include <QTransform>

namespace ionfront {
namespace {

/// Pointing right, with its tip at the origin.
QPainterPath arrowShape(double length, double width) {
    const double head = std::min(4.5 * width, length);
    const double shaft = 0.8 * width;
    return closedPath({{0, 0},
                       {-head, 0.6 * head},
                       {-head, shaft},
                       {-length, shaft},
                       {-length, -shaft},
                       {-head, -shaft},
                       {-head, -0.6 * head}});
}

} // namespace

Marks stencilMarks(const PlotInputs& inputs, const PlotArea& area, const Style& style) {
    const Grid& grid = inputs.run.thinning().grid();
    const QRectF inside = area.inside;
    const bool rightward = litSide(inputs.scenario()) != Edge::Right;
    const auto xOf = [&](int face) {
        return area.pixelAlong(Side::Bottom, grid.face(rightward ? face : grid.cells - face));
    };
    const auto yOf = [&](int stepsDone) { return area.pixelAlong(Side::Left, grid.time(stepsDone)); };
    const auto between = [&](int firstFace, int lastFace, int firstStep, int lastStep) {
        return QRectF(QPointF(xOf(firstFace), yOf(firstStep)), QPointF(xOf(lastFace), yOf(lastStep))).normalized() &
               inside;
    };
    const auto [step, turn] = std::div(std::max(inputs.cellsMarched() - 1, 0), grid.cells);

    Marks marks{BoxMark{between(turn + 1, grid.cells, step, step + 1), style.theme.chrome},
                BoxMark{between(0, grid.cells, step + 1, grid.steps), style.theme.chrome}};
    const QPen rule(translucent(style.theme.of(Ink::Faint), 150), 1);
    for (int face = 0; face <= grid.cells; ++face) {
        if (Interval{inside.left(), inside.right()}.contains(xOf(face))) {
            marks.emplace_back(LineMark{{xOf(face), inside.top(), xOf(face), inside.bottom()}, rule});
        }
    }
    for (int done = 0; done <= grid.steps; ++done) {
        if (Interval{inside.top(), inside.bottom()}.contains(yOf(done))) {
            marks.emplace_back(LineMark{{inside.left(), yOf(done), inside.right(), yOf(done)}, rule});
        }
    }
    const QRectF cell = between(turn, turn + 1, step, step + 1);
    if (cell.isEmpty()) {
        return marks;
    }
    marks.emplace_back(BoxMark{cell, {}, QPen(Qt::black, 2 * style.lineWidth)});
    marks.emplace_back(BoxMark{cell, {}, QPen(Qt::white, style.lineWidth)});
    const Theme bright = themeOf(ColourTheme::Dark);
    for (const auto& [from, ink] : {std::pair{QPointF(rightward ? -cell.width() : cell.width(), 0), Ink::Light},
                                    {QPointF(0, cell.height()), Ink::Gas}}) {
        const QLineF arrow(cell.center() + from, cell.center() + 0.15 * from);
        marks.emplace_back(
            SymbolMark{arrow.p2(), QTransform().rotate(-arrow.angle()).map(arrowShape(arrow.length(), style.lineWidth)),
                       QPen(Qt::black, 1), bright.of(ink)});
    }
    return marks;
}

} // namespace ionfront
