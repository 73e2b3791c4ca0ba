#pragma once

#include "core/solver/band.h"

#include <optional>

namespace ionfront {

/// The half-ionised point nearest to x = 0 at the end of a step, linear between cell centres; or nothing.
std::optional<double> firstFront(const Band& band, int step);

} // namespace ionfront
