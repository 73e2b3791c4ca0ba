#include "ui/plots/given_plot.h"

#include "ui/charts/model/adjusted_chart.h"

#include <QKeyEvent>

namespace ionfront {

GivenPlot::GivenPlot(ViewState& state, QWidget* parent) : InteractivePlot(state, parent) {
    forbidMaximising();
}

PlotChoice GivenPlot::choice() const {
    return {.kind = PlotKind::Given, .given = std::make_shared<const Chart>(chart())};
}

Chart GivenPlot::build(const Chart& /*shown*/) const {
    return adjustedChart(given_, std::string(info(PlotKind::Given).name), adjustments_);
}

void GivenPlot::display(const Chart& chart) {
    given_ = chart;
    adjustments_ = {};
    highlighted_.reset();
    invalidate();
}

std::span<const Point> GivenPlot::pickable() const {
    const bool any = !given_.curves.empty() && given_.curves.front().look.stroke == Stroke::Points;
    return any ? std::span(given_.curves.front().points) : std::span<const Point>();
}

/// A run without a result is placed on the bottom axis, so that it can still be picked.
QPointF GivenPlot::placeOf(std::size_t point) const {
    const Point at = pickable()[point];
    return pixelOf({at.x, std::isnan(at.y) ? rangeOf(Side::Left).from : at.y});
}

Marks GivenPlot::ownMarks() const {
    if (!highlighted_ || !plotArea().inside.adjusted(-1, -1, 1, 1).contains(placeOf(*highlighted_))) {
        return {};
    }
    return {TracerMark{placeOf(*highlighted_), 14, Qt::NoPen, theme().of(Ink::Light)}};
}

void GivenPlot::hoverAt(std::optional<QPointF> pixel) {
    double nearest = 16;
    highlighted_.reset();
    for (std::size_t i = 0; pixel && i < pickable().size(); ++i) {
        if (const double distance = QLineF(placeOf(i), *pixel).length(); distance < nearest) {
            nearest = distance;
            highlighted_ = i;
            setCursor(Qt::PointingHandCursor);
        }
    }
}

void GivenPlot::clickAt(QPointF pixel) {
    hoverAt(pixel);
    if (highlighted_) {
        emit picked(*highlighted_);
    }
}

bool GivenPlot::moveByArrow(QPointF arrow, StepSize /*size*/) {
    const std::size_t count = pickable().size();
    if (count == 0 || arrow.x() == 0) {
        return false;
    }
    highlighted_ = highlighted_ ? (*highlighted_ + (arrow.x() > 0 ? 1 : count - 1)) % count : 0;
    updateMarks();
    return true;
}

void GivenPlot::keyPressEvent(QKeyEvent* event) {
    if (highlighted_ && event->key() == Qt::Key_Space) {
        emit picked(*highlighted_);
    } else {
        InteractivePlot::keyPressEvent(event);
    }
}

} // namespace ionfront
