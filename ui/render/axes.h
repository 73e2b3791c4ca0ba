#pragma once

#include "ui/charts/model/axis.h"
#include "ui/charts/model/theme.h"

class QCPAxis;

/// An Axis as one of QCustomPlot's.
namespace ionfront {

inline constexpr int tickLength = 4;

/// QCustomPlot has no signed scale, so such an axis is linear in asinh(value / linearWidth). Others are in cgs.
double coordinateOf(const Axis& axis, double value);
double valueOf(const Axis& axis, double coordinate);

void styleAxis(QCPAxis& target, const Style& style);

/// `room` is the number of labels that fit along it.
void showAxis(QCPAxis& target, const Axis& axis, double room);

} // namespace ionfront
