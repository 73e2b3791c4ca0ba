#include "ui/charts/chart.h"

#include "core/io/csv.h"

namespace ionfront {

QString Chart::heading() const {
    return raster && !right->unitText().isEmpty() ? title + " (" + right->unitText() + ")" : title;
}

void Chart::add(Curve curve) {
    if (std::ranges::any_of(curve.points, [](Point point) { return std::isfinite(point.y); })) {
        curves.push_back(std::move(curve));
    }
}

std::optional<Interval> Chart::valueRange() const {
    std::optional<Interval> range;
    for (const Curve& curve : curves) {
        for (const Point point : curve.points) {
            if (curve.side == Side::Left && std::isfinite(point.y) &&
                (y.scale != Scale::Logarithmic || point.y > 1e-90)) {
                range = range ? Interval{std::min(range->from, point.y), std::max(range->to, point.y)}
                              : Interval{point.y, point.y};
            }
        }
    }
    return range;
}

void Chart::fitLinear(const AxisQuantity& measure) {
    y = {measure};
    const double top = valueRange().value_or(Interval{}).to / measure.cgs;
    y.range = Interval{0, top > 0 ? roundAbove(1.02 * top) : 1}.scaled(measure.cgs);
}

void Chart::fitDecades(const AxisQuantity& measure, int mostDecades) {
    y = {measure, {}, Scale::Logarithmic};
    const Interval values = valueRange().value_or(Interval{1, 10}.scaled(measure.cgs)).scaled(1 / measure.cgs);
    const Interval decades = decadesAround({values.from / 1.05, values.to * 1.05});
    y.range = Interval{std::max(decades.from, decades.to * std::pow(10, -mostDecades)), decades.to}.scaled(measure.cgs);
}

std::string Chart::csvText() const {
    if (csv) {
        return csv();
    }
    CsvText text;
    std::vector<Side> sides{Side::Left};
    for (const QString& name : {QString("curve"), x.measure.column, y.measure.column}) {
        text.addText(name.toStdString());
    }
    if (right) {
        sides.push_back(Side::Right);
        text.addText(right->measure.column.toStdString());
    }
    text.endRow();
    for (const Curve& curve : curves) {
        const double unit = (curve.side == Side::Left ? y : right.value()).measure.cgs;
        for (const Point point : curve.points) {
            if (std::isfinite(point.y)) {
                text.addText(curve.name.toStdString());
                text.add(point.x / x.measure.cgs);
                for (const Side side : sides) {
                    text.add(side == curve.side ? std::optional(point.y / unit) : std::nullopt);
                }
                text.endRow();
            }
        }
    }
    return text.take();
}

} // namespace ionfront
