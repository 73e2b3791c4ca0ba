#include "ui/charts/model/held_ranges.h"

#include "ui/charts/model/auto_range.h"

namespace ionfront {
namespace {

std::vector<Side> heldSides(const Chart& chart) {
    std::vector<Side> sides = chart.hasAxes() ? chart.axes().sides() : std::vector<Side>();
    std::erase_if(sides, [&chart, axes = chart.axes()](Side side) {
        const Axis& axis = axes.on(side);
        return side == Side::Bottom || (side == Side::Left && chart.square) || axis.whole || axis.zoomed ||
               axis.holding == Holding::Never;
    });
    return sides;
}

bool coloursExceed(const Chart& chart, double top) {
    constexpr int samples = 16;
    for (int row = 0; row < samples; ++row) {
        for (int column = 0; column < samples; ++column) {
            const Point at{chart.x.valueAt((column + 0.5) / samples), chart.y.valueAt((row + 0.5) / samples)};
            if (chart.raster->valueAt(at) > 1.02 * top) {
                return true;
            }
        }
    }
    return false;
}

/// Returns the part of a freshly fitted range that has to be in view.
std::optional<Interval> neededRange(const Chart& chart, Side side, const Axis& fitted) {
    const Interval range = fitted.range;
    const bool logarithmic = fitted.scale == Scale::Logarithmic;
    if (chart.raster) {
        return Interval{logarithmic ? 99 * range.from : range.from, range.to};
    }
    const std::optional<Interval> data = valueRange(chart, side);
    if (!data) {
        return std::nullopt;
    }
    const double room = logarithmic ? 1.3 : 1;
    const bool tailIsCut = logarithmic && data->from < range.from;
    return Interval{range.clamp(tailIsCut ? data->to / 30 : data->from / room), range.clamp(data->to * room)};
}

bool isFarWider(Interval held, const Axis& fitted) {
    return fitted.scale == Scale::Logarithmic ? held.to > 99 * fitted.range.to || 99 * held.from < fitted.range.from
                                              : held.size() > 4 * fitted.range.size();
}

Axis heldAxis(const Chart& chart, Side side, Interval held) {
    Axis axis = chart.axes().on(side);
    const Interval fitted = axis.range;
    const std::optional<Interval> needed = neededRange(chart, side, axis);
    Interval range = held;
    if (needed && axis.holding == Holding::Grows) {
        range = {needed->from < held.from - 1e-9 * std::abs(held.from) ? std::min(fitted.from, held.from) : held.from,
                 needed->to > held.to * (1 + 1e-9) ? fitted.to : held.to};
    }
    axis.fit = chart.raster && fitted.to > range.to && coloursExceed(chart, range.to) ? Fit::Exceeded
               : needed && isFarWider(range, axis)                                    ? Fit::Loose
                                                                                      : Fit::Good;
    axis.range = range;
    return axis;
}

} // namespace

void HeldRanges::applyTo(Chart& chart) const {
    for (const Side side : heldSides(chart)) {
        Axis& axis = chart.axisOn(side);
        if (const auto held = axes_.find(axis.id);
            held != axes_.end() && held->second.scale == axis.scale && held->second.measure == axis.measure) {
            axis = heldAxis(chart, side, held->second.range);
        }
    }
}

void HeldRanges::remember(const Chart& chart, Extent extent) {
    for (const Side side : heldSides(chart)) {
        const Axis axis = chart.axes().on(side);
        const bool known = extent == Extent::Whole && axis.holding != Holding::NotYet;
        if (axes_.contains(axis.id) || (known && neededRange(chart, side, axis))) {
            axes_[axis.id] = axis;
        }
    }
}

} // namespace ionfront
