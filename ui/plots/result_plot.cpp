#include "ui/plots/result_plot.h"

#include "ui/charts/pages.h"
#include "ui/common/wording.h"

#include <QMouseEvent>
#include <QPainter>

namespace ionfront {
namespace {

bool alike(const Axis& one, const Axis& other) {
    return one.scale == other.scale && one.measure.column == other.measure.column;
}

double stepOf(const QKeyEvent& event, Interval zoom) {
    return zoom.size() * (event.modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 0.01);
}

} // namespace

Chart ResultPlot::build(const Chart& shown) const {
    Chart next = chartOf(state().inputs(), choice());
    if (!state().rangesHeld()) {
        return next;
    }
    if (next.raster && shown.raster && alike(*next.right, *shown.right)) {
        next.right->range = shown.right->range;
    } else if (!next.raster && alike(next.y, shown.y) && choice().kind != PlotKind::Front && shown.notice.isEmpty()) {
        const Interval was = shown.y.range;
        next.y.range = next.valueRange()
                           ? Interval{std::min(next.y.range.from, was.from), std::max(next.y.range.to, was.to)}
                           : was;
    }
    return next;
}

void ResultPlot::stepTime(const QKeyEvent& event, int direction) {
    const double oneStop = 1.0 / state().inputs().cursorStops();
    state().setTime(state().view().time + direction * std::max(stepOf(event, state().view().timeZoom), oneStop));
}

void ResultPlot::stepPlace(const QKeyEvent& event, int direction) {
    state().setPlace(state().view().place + direction * stepOf(event, state().view().xZoom));
}

LinePlot::LinePlot(ViewState& state, QWidget* parent) : ResultPlot(state, parent) {
    connect(&state, &ViewState::changed, this, &LinePlot::follow);
}

void LinePlot::choose(const PlotChoice& plot) {
    setObjectName(qt(nameOf(plot)));
    if (std::exchange(choice_, plot) != plot) {
        invalidate();
    }
}

void LinePlot::follow(Change what) {
    const Follows follows = info(choice_.kind).follows;
    if (what == Change::Everything || (what == Change::Time && follows == Follows::TimeCursor) ||
        (what == Change::Place && follows == Follows::PlaceCursor) ||
        (what == Change::FrontMeasurements && follows == Follows::Delays)) {
        invalidate();
    } else if (what == Change::Time || what == Change::Place) {
        update();
    }
}

Along LinePlot::cursorAlong() const {
    const Along along = info(choice_.kind).along;
    return along == Along::Space && !showsPlace(state().inputs()) ? Along::Other : along;
}

void LinePlot::paintOverlay(QPainter& painter) {
    const double value = cursorAlong() == Along::Time ? state().inputs().time() : state().inputs().place();
    if (cursorAlong() == Along::Other || !rangeOf(Side::Bottom).contains(value)) {
        return;
    }
    const QPointF top(std::floor(frame().along(Side::Bottom, value)) + 0.5, area().top());
    const double size = 2.5 * state().style().lineWidth;
    painter.setPen(QPen(theme().of(Ink::Faint), state().style().lineWidth / 2));
    painter.setBrush(theme().paper);
    painter.drawLine(top, top + QPointF(0, area().height()));
    painter.drawPolygon(QPolygonF({{-size, 0}, {size, 0}, {0, 1.5 * size}}).translated(top));
}

void LinePlot::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void LinePlot::mouseMoveEvent(QMouseEvent* event) {
    const bool movable = cursorAlong() != Along::Other && area().adjusted(-12, -4, 12, 4).contains(event->pos());
    setCursor(movable ? Qt::SizeHorCursor : Qt::ArrowCursor);
    if (movable && event->buttons().testFlag(Qt::LeftButton)) {
        const Scenario& scenario = state().inputs().scenario();
        const double value = pointAt(event->position()).x;
        cursorAlong() == Along::Time ? state().setTime(value / scenario.duration())
                                     : state().setPlace(value / scenario.length());
    }
}

void LinePlot::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right) {
        ResultPlot::keyPressEvent(event);
        return;
    }
    const int direction = event->key() == Qt::Key_Right ? 1 : -1;
    cursorAlong() == Along::Space ? stepPlace(*event, direction) : stepTime(*event, direction);
}

} // namespace ionfront
