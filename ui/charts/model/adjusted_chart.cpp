#include "ui/charts/model/adjusted_chart.h"

#include "ui/charts/model/auto_range.h"

#include <numbers>
#include <ranges>

namespace ionfront {
namespace {

/// Returns a line with many points on each segment. They crowd towards its start, which a logarithmic axis stretches
/// most.
std::vector<Point> subdivided(const std::vector<Point>& points) {
    constexpr int parts = 200;
    std::vector<Point> fine;
    for (std::size_t i = 1; i < points.size(); ++i) {
        for (int part = 0; part <= parts && !std::isnan(points[i - 1].y + points[i].y); ++part) {
            const double share = (1 - std::cos(std::numbers::pi * std::pow(1.0 * part / parts, 2))) / 2;
            fine.push_back(
                {std::lerp(points[i - 1].x, points[i].x, share), std::lerp(points[i - 1].y, points[i].y, share)});
        }
        fine.push_back(gap);
    }
    return fine;
}

/// Takes hidden layers out of a stack, whose curves come from the top down.
void restack(std::vector<Curve>& curves) {
    const Curve* below = nullptr;
    for (Curve& layer : std::views::reverse(curves)) {
        if (!layer.unstacked.empty() && !layer.hidden) {
            for (std::size_t i = 0; i < layer.points.size(); ++i) {
                layer.points[i].y = std::max(layer.unstacked[i].y, 0.0) + (below != nullptr ? below->points[i].y : 0);
            }
            below = &layer;
        }
    }
}

/// Widens the narrower axis about its middle once either is zoomed, so that x and y keep one scale.
void makeSquare(Chart& chart) {
    if (!chart.x.zoomed && !chart.y.zoomed) {
        return;
    }
    const double half = std::max(chart.x.range.size(), chart.y.range.size()) / 2;
    for (Interval* const range : {&chart.x.range, &chart.y.range}) {
        *range = {range->middle() - half, range->middle() + half};
    }
}

} // namespace

Chart adjustedChart(Chart chart, const std::string& plot, const PlotAdjustments& adjustments, const HeldRanges& held) {
    for (const Side side : chart.axes().sides()) {
        Axis& axis = chart.axisOn(side);
        axis.id = axis.id.empty() ? ownAxisId(plot, side) : axis.id;
        axis.otherRange = axis.otherRange ? axis.otherRange : rangeOnOtherScale(chart, side);
        axis = adjustments.appliedTo(axis);
    }
    if (chart.square) {
        makeSquare(chart);
    } else if (!chart.y.zoomed && !chart.y.whole) {
        revealCurves(chart);
    }
    held.applyTo(chart);
    if (chart.notice.isEmpty() && !chart.y.zoomed && !chart.showsASolidCurve()) {
        chart.notice = chart.noticeIfEmpty;
    }
    const auto hidden = adjustments.hiddenCurves.find(plot);
    for (Curve& curve : chart.curves) {
        curve.hidden = hidden != adjustments.hiddenCurves.end() &&
                       (hidden->second.contains(curve.key()) ||
                        (curve.legend == Legend::Pinned && hidden->second.contains(pinnedKey)));
        if (curve.straight && (chart.x.scale != Scale::Linear || chart.y.scale != Scale::Linear)) {
            curve.points = subdivided(curve.points);
        }
    }
    restack(chart.curves);
    adjustments.applyTexts(chart, plot);
    return chart;
}

std::string ownAxisId(const std::string& plot, Side side) {
    return plot + (side == Side::Bottom ? ".x" : side == Side::Left ? ".y" : ".right");
}

} // namespace ionfront
