#pragma once

#include "core/physics/interval.h"

#include <cstdint>

namespace ionfront {

enum class Scale : std::uint8_t {
    Linear,
    Logarithmic,
    Signed, ///< The scale is logarithmic on either side of zero, and linear close to it.
};

/// Returns the smallest range of whole decades that holds a range of positive values.
Interval decadesAround(Interval values);

/// Rounds a value up to 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6 or 8 times a power of ten.
double roundAbove(double value);

} // namespace ionfront
