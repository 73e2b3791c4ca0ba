#pragma once

#include "ui/charts/model/chart.h"

/// Automatic ranges that follow a chart's curves.
namespace ionfront {

/// Over the finite values along an axis; for a logarithmic one, the positive ones.
std::optional<Interval> valueRange(const Chart& chart, Side side = Side::Left);

/// Fit the left axis to the curves: from zero, or in at most so many whole decades.
void fitLinear(Chart& chart, const AxisQuantity& measure);
void fitDecades(Chart& chart, const AxisQuantity& measure, int mostDecades);

/// The range that an axis would have on the other scale. Nothing if it cannot be logarithmic.
std::optional<Interval> rangeOnOtherScale(const Chart& chart, Side side);

/// The share of a curve's points, of those within the bottom axis, that lie within the left one. On a logarithmic axis
/// a value more than 16 decades from the far end counts as zero or infinite, and is left out.
double visibleShare(const Curve& curve, const Chart& chart);

/// Widens the left axis wherever it hides most of a curve of results.
void revealCurves(Chart& chart);

} // namespace ionfront
