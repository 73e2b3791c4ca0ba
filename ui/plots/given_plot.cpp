#include "ui/plots/given_plot.h"

#include <QMouseEvent>
#include <QPainter>

namespace ionfront {

GivenPlot::GivenPlot(ViewState& state, QWidget* parent) : Plot(state, parent) {
    forbidMaximising();
}

void GivenPlot::display(const Chart& chart) {
    chart_ = std::make_shared<const Chart>(chart);
    near_.reset();
    invalidate();
}

std::span<const Point> GivenPlot::pickable() const {
    const bool any = !chart_->curves.empty() && chart_->curves.front().look.stroke == Stroke::Points;
    return any ? std::span(chart_->curves.front().points) : std::span<const Point>();
}

/// A run without a result is placed on the bottom axis, so that it can still be picked.
QPointF GivenPlot::placeOf(std::size_t point) const {
    const Point at = pickable()[point];
    return pixelOf({at.x, std::isnan(at.y) ? rangeOf(Side::Left).from : at.y});
}

void GivenPlot::paintOverlay(QPainter& painter) {
    if (near_) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().of(Ink::Light));
        painter.drawEllipse(placeOf(*near_), 6, 6);
    }
}

void GivenPlot::mouseMoveEvent(QMouseEvent* event) {
    double nearest = 16;
    near_.reset();
    for (std::size_t i = 0; i < pickable().size(); ++i) {
        if (const double distance = QLineF(placeOf(i), event->position()).length(); distance < nearest) {
            nearest = distance;
            near_ = i;
        }
    }
    setCursor(near_ ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
}

void GivenPlot::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
    if (near_ && event->button() == Qt::LeftButton) {
        emit picked(*near_);
    }
}

void GivenPlot::keyPressEvent(QKeyEvent* event) {
    const std::size_t count = pickable().size();
    if (count > 0 && (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)) {
        near_ = near_ ? (*near_ + (event->key() == Qt::Key_Right ? 1 : count - 1)) % count : 0;
        update();
    } else if (near_ && event->key() == Qt::Key_Space) {
        emit picked(*near_);
    } else {
        Plot::keyPressEvent(event);
    }
}

} // namespace ionfront
