#include "ui/plots/stencil.h"

#include "core/scenario/sources.h"

#include <QPainter>

namespace ionfront {
namespace {

void paintArrow(QPainter& painter, QLineF line, QColor colour, double width) {
    const QPointF along = (line.p2() - line.p1()) / std::max(line.length(), 1.0) * 3.5 * width;
    const QPointF across(-0.6 * along.y(), 0.6 * along.x());
    for (const QPen& pen : {QPen(Qt::black, width + 2), QPen(colour, width)}) {
        painter.setPen(pen);
        painter.setBrush(colour);
        painter.drawLine(line.p1(), line.p2() - along);
        painter.drawPolygon(QPolygonF{line.p2(), line.p2() - along + across, line.p2() - along - across});
    }
}

} // namespace

void paintStencil(QPainter& painter, const PlotInputs& inputs, const Frame& frame, const Style& style) {
    const Grid& grid = inputs.run.thinning().grid();
    const bool rightward = litSide(inputs.scenario()) != Edge::Right;
    const auto boxOf = [&](int turn, int step) {
        const int cell = rightward ? turn : grid.cells - 1 - turn;
        return QRectF(frame.pixelOf({grid.face(cell), grid.time(step + 1)}),
                      frame.pixelOf({grid.face(cell + 1), grid.time(step)}));
    };
    const int inHand = std::max(inputs.cellsMarched() - 1, 0);
    painter.setClipRect(frame.area);
    painter.setPen(QPen(translucent(style.theme.of(Ink::Faint), 150), 1));
    for (int i = 0; i < grid.cells * grid.steps; ++i) {
        painter.setBrush(i > inHand ? QBrush(style.theme.chrome) : QBrush());
        painter.drawRect(boxOf(i % grid.cells, i / grid.cells));
    }
    painter.setClipping(false);
    const auto [step, turn] = std::div(inHand, grid.cells);
    const QRectF box = boxOf(turn, step);
    if (!frame.area.contains(box.center())) {
        return;
    }
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::black, 2 * style.lineWidth), QPen(Qt::white, style.lineWidth)}) {
        painter.setPen(pen);
        painter.drawRect(box);
    }
    const Theme bright = themeOf(ColourTheme::Dark);
    for (const auto& [from, ink] : {std::pair{boxOf(turn - 1, step), Ink::Light}, {boxOf(turn, step - 1), Ink::Gas}}) {
        const QLineF line(from.center(), box.center());
        paintArrow(painter, {line.p1(), line.pointAt(0.85)}, bright.of(ink), style.lineWidth);
    }
}

} // namespace ionfront
