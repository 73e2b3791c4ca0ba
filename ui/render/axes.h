#pragma once

#include "ui/charts/model/axis.h"
#include "ui/charts/model/theme.h"

class QCPAxis;

/// These functions show an Axis as one of QCustomPlot's.
namespace ionfront {

inline constexpr int tickLength = 4;

/// These convert between a value and QCustomPlot's coordinate. It has no signed scale, so there the coordinate is
/// asinh(value / linearWidth). On other axes it is the value in cgs.
double coordinateOf(const Axis& axis, double value);
double valueOf(const Axis& axis, double coordinate);

void styleAxis(QCPAxis& target, const Style& style);

/// Sets an axis's scale, range and ticks. `room` is the number of labels that fit along it.
void showAxis(QCPAxis& target, const Axis& axis, double room);

} // namespace ionfront
