#pragma once

#include "core/scenario/scenario.h"

/// When a source shines, in seconds.
namespace ionfront {

/// The stretches of `window` during which the source is switched on; the first `most` of them.
std::vector<Interval> pulsesWithin(const Source& source, Interval window, std::size_t most);

/// The first time after this one at which the source is switched on or off; infinity if there is none.
double nextSwitch(const Source& source, double time);

/// The time integral of the source's brightness over `window`, as seconds at its nominal brightness.
double exposure(const Source& source, Interval window);

} // namespace ionfront
