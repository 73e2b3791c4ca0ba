#pragma once

#include "ui/charts/model/chart.h"

/// These functions choose ranges that follow a chart's curves.
namespace ionfront {

/// Returns the range of the curves' finite values along an axis. On a logarithmic axis only positive values count.
std::optional<Interval> valueRange(const Chart& chart, Side side = Side::Left);

/// These fit the left axis to the curves: the first from zero, and the second in whole decades.
void fitLinear(Chart& chart, const AxisQuantity& measure);
void fitDecades(Chart& chart, const AxisQuantity& measure, int mostDecades);

/// Returns the range that an axis would have on the other scale, or nothing if it cannot be logarithmic.
std::optional<Interval> rangeOnOtherScale(const Chart& chart, Side side);

/// Returns the share of a curve's points, of those within the bottom axis, that lie within the left one. On a
/// logarithmic axis a value more than 16 decades from the far end counts as zero or infinite, and is left out.
double visibleShare(const Curve& curve, const Chart& chart);

/// Widens the left axis wherever it hides most of a curve of results.
void revealCurves(Chart& chart);

} // namespace ionfront
