#include "ui/plots/profile_plot.h"

#include "ui/plots/theme.h"

#include <QPainter>

namespace ionfront {

ProfilePlot::ProfilePlot(const PlaneView& view, Field field, QWidget* parent)
    : Plot(parent), view_(view), field_(field) {
    setObjectName("profile " + nameOf(field).symbol);
    setToolTip("A cut through the map above, along its dashed line.");
    connect(&view, &PlaneView::changed, this, &ProfilePlot::refresh);
    connect(&view, &PlaneView::cursorMoved, this, &ProfilePlot::refresh);
    refresh();
}

std::vector<Point> ProfilePlot::profile() const {
    const Picture& picture = view_.picture();
    if (field_ == Field::NeutralDensity && view_.cursorRows() == 0) {
        return curveOf(picture.density, 1 - picture.scenario.gas.ionisedFraction);
    }
    const Row* const row = picture.rowAt(view_.cursorTime());
    return row != nullptr ? curveOf(row->of(field_)) : std::vector<Point>();
}

std::vector<Point> ProfilePlot::curveOf(const std::vector<float>& samples, double factor) const {
    const Thinning thinning = view_.picture().thinning();
    std::vector<Point> points;
    points.reserve(samples.size() + 1);
    for (int column = 0; column < std::ssize(samples); ++column) {
        points.push_back({thinning.centreOf(column), samples[column] * factor});
    }
    if (points.size() == 1) { // one cell still makes a line
        points = {{0, points[0].y}, {thinning.grid.length, points[0].y}};
    }
    return points;
}

void ProfilePlot::refresh() {
    const FieldName name = nameOf(field_);
    const Quantity time = Quantity::fromCgs(view_.cursorTime(), view_.picture().scenario.timeUnit());
    const Interval range = view_.rangeOf(field_);
    setTitle(name.title + " at t = " + QString::fromStdString(prettyText(time)));
    setAxis(Side::Bottom, view_.xAxis());
    setAxis(Side::Left, {axisLabel(name.symbol, name.unit), {range.from, range.to * 2}, 1, Scale::Logarithmic});
    redraw();
}

void ProfilePlot::paintContent(QPainter& painter) {
    const bool gas = field_ == Field::NeutralDensity;
    const QColor colour = gas ? theme::gas : theme::light;
    if (gas) {
        const QPen dashed(theme::faintInk, 1, Qt::DashLine);
        paintCurve(painter, curveOf(view_.picture().density), dashed);
        const QString legend = "all hydrogen";
        const int left = area().right() - painter.fontMetrics().horizontalAdvance(legend);
        painter.setPen(dashed);
        painter.drawLine(QLineF(left - 30, titleHeight / 2.0 + 0.5, left - 6, titleHeight / 2.0 + 0.5));
        painter.drawText(QRect(0, 0, area().right(), titleHeight), Qt::AlignRight | Qt::AlignVCenter, legend);
    }
    const std::vector<Point> points = profile();
    paintCurve(painter, points, QPen(colour, 2), theme::translucent(colour, 30));
    if (points.empty()) {
        paintNotice(painter, "Not computed at this time");
    } else if (std::ranges::max(points, {}, &Point::y).y < rangeOf(Side::Left).from) {
        paintNotice(painter, gas ? "Below this range everywhere" : "Dark at this time");
    }
}

} // namespace ionfront
