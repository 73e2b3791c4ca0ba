#include "ui/charts/model/auto_range.h"

namespace ionfront {
namespace {

constexpr double smallestPositive = 1e-90;

std::optional<Interval> extentOf(const Chart& chart, Side side, Scale scale) {
    std::optional<Interval> range;
    for (const Curve& curve : chart.curves) {
        for (const Point point : curve.points) {
            const double value = side == Side::Bottom ? point.x : point.y;
            if ((side == Side::Bottom || curve.side == side) && std::isfinite(value) &&
                (scale != Scale::Logarithmic || value > smallestPositive)) {
                range = range.value_or(Interval{value, value}).joinedWith({value, value});
            }
        }
    }
    return range;
}

/// Returns the range with round ends that holds these values and zero.
Interval linearAround(Interval values, double unit) {
    const auto beyond = [unit](double size) { return size > 0 ? unit * roundAbove(1.02 * size / unit) : 0; };
    const Interval range{-beyond(-values.from), beyond(values.to)};
    return range.size() > 0 ? range : Interval{0, unit};
}

Interval decadesOf(Interval values, double unit, int most) {
    const Interval decades = decadesAround({values.from / unit / 1.05, values.to / unit * 1.05});
    return Interval{std::max(decades.from, decades.to * std::pow(10, -most)), decades.to}.scaled(unit);
}

std::vector<double> drawableValues(const Curve& curve, const Chart& chart) {
    const Interval range = chart.y.range;
    const Interval drawable =
        chart.y.scale == Scale::Logarithmic ? Interval{range.to * 1e-16, range.from * 1e16} : Interval{-1e90, 1e90};
    std::vector<double> values;
    for (const Point point : curve.points) {
        if (chart.x.range.contains(point.x) && (drawable.contains(point.y) || range.contains(point.y))) {
            values.push_back(point.y);
        }
    }
    return values;
}

} // namespace

std::optional<Interval> valueRange(const Chart& chart, Side side) {
    return extentOf(chart, side, chart.axes().on(side).scale);
}

void fitLinear(Chart& chart, const AxisQuantity& measure) {
    chart.y = {measure, linearAround(extentOf(chart, Side::Left, Scale::Linear).value_or(Interval{}), measure.cgs)};
}

void fitDecades(Chart& chart, const AxisQuantity& measure, int mostDecades) {
    const Interval values =
        extentOf(chart, Side::Left, Scale::Logarithmic).value_or(Interval{1, 10}.scaled(measure.cgs));
    chart.y = {measure, decadesOf(values, measure.cgs, mostDecades), Scale::Logarithmic};
}

std::optional<Interval> rangeOnOtherScale(const Chart& chart, Side side) {
    const Axis axis = chart.axes().on(side);
    if (axis.scale != Scale::Linear) {
        return side == Side::Bottom
                   ? Interval{0, axis.range.to}
                   : linearAround(extentOf(chart, side, Scale::Linear).value_or(axis.range), axis.measure.cgs);
    }
    const std::optional<Interval> positive = extentOf(chart, side, Scale::Logarithmic);
    return positive && !chart.square ? std::optional(decadesOf(*positive, axis.measure.cgs, 6)) : std::nullopt;
}

double visibleShare(const Curve& curve, const Chart& chart) {
    const std::vector<double> values = drawableValues(curve, chart);
    const auto visible =
        std::ranges::count_if(values, [&chart](double value) { return chart.y.range.contains(value); });
    return values.empty() ? 1 : static_cast<double>(visible) / static_cast<double>(values.size());
}

void revealCurves(Chart& chart) {
    Interval wanted = chart.y.range;
    for (const Curve& curve : chart.curves) {
        const Stroke stroke = curve.look.stroke;
        const bool result = stroke == Stroke::Solid || stroke == Stroke::Dashed || curve.look.marksValues();
        if (result && curve.side == Side::Left && visibleShare(curve, chart) < 0.5) {
            std::vector<double> values = drawableValues(curve, chart);
            std::ranges::sort(values);
            const std::size_t outliers = values.size() / 5;
            const Interval bulk{values[outliers], values[values.size() - 1 - outliers]};
            const double unit = chart.y.measure.cgs;
            const Interval around =
                chart.y.scale == Scale::Logarithmic ? decadesOf(bulk, unit, 200) : linearAround(bulk, unit);
            wanted = wanted.joinedWith(around);
        }
    }
    chart.y.range = wanted;
}

} // namespace ionfront
