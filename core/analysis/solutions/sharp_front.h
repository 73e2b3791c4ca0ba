#pragma once

#include "core/analysis/thinning.h"
#include "core/base/table.h"

namespace ionfront {

/// Returns the front of Shapiro & Giroux (1987, ApJ 321, L107) in uniform hydrogen that expands. Each point holds a
/// row's time and the front's place in the coordinates of t = 0. The result is empty for any other scenario.
std::vector<Point> sharpFrontOf(const Scenario& scenario, const Thinning& thinning);

} // namespace ionfront
