#pragma once

#include "core/scenario/scenario.h"

/// When a source shines, in seconds.
namespace ionfront {

/// The stretches of `window` during which the source is switched on; the first `most` of them.
std::vector<Interval> pulsesWithin(const Source& source, Interval window, std::size_t most);

/// The time integral of the source's brightness over `window`, as seconds at its nominal brightness.
double exposure(const Source& source, Interval window);

} // namespace ionfront
