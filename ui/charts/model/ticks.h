#pragma once

#include "ui/charts/model/axis.h"

namespace ionfront {

struct Tick {
    double value = 0;
    QString label; ///< empty for a small tick
};

/// In ascending order, with about as many labels as there is room for, and at least two.
std::vector<Tick> ticksOf(const Axis& axis, double room);

} // namespace ionfront
