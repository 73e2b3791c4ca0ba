#pragma once

#include "core/analysis/thinning.h"
#include "core/base/table.h"

namespace ionfront {

/// The front of Shapiro & Giroux (1987, ApJ 321, L107) in uniform hydrogen that expands: its place at t = 0 against the
/// time of each row. Empty for any other scenario.
std::vector<Point> sharpFrontOf(const Scenario& scenario, const Thinning& thinning);

} // namespace ionfront
