#pragma once

#include "ui/charts/model/axis.h"

namespace ionfront {

struct Tick {
    double value = 0;
    QString label; ///< A small tick has no label.
};

/// Returns the ticks in ascending order. About `room` of them have labels, and at least two.
std::vector<Tick> ticksOf(const Axis& axis, double room);

/// Returns ticks for an axis of time in expanding space, at the times of round redshifts and labelled with those. They
/// ascend in time, and are no closer than the axis's length over `room`, unless there would be fewer than two.
std::vector<Tick> redshiftTicksOf(const Axis& time, double room);

} // namespace ionfront
