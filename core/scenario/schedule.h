#pragma once

#include "core/scenario/scenario.h"

/// These functions say when a source shines. All times are in seconds.
namespace ionfront {

/// Returns the first `most` stretches of `window` during which the source is switched on.
std::vector<Interval> pulsesWithin(const Source& source, Interval window, std::size_t most);

/// Returns the first time after `time` at which the source is switched on or off, or infinity if there is none.
double nextSwitch(const Source& source, double time);

/// Returns the time integral of the source's brightness over `window`, as seconds at its nominal brightness.
double exposure(const Source& source, Interval window);

} // namespace ionfront
