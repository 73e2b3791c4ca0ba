#pragma once

#include "ui/charts/model/axis.h"

namespace ionfront {

struct Tick {
    double value = 0;
    QString label; ///< A small tick has no label.
};

/// Returns the ticks in ascending order. About `room` of them have labels, and at least two.
std::vector<Tick> ticksOf(const Axis& axis, double room);

} // namespace ionfront
