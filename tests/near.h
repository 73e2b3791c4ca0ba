#pragma once

#include <QtGlobal>

#include <cmath>
#include <optional>

namespace ionfront {

/// Within a relative tolerance. Prints both numbers if not.
inline bool near(std::optional<double> value, double expected, double tolerance) {
    if (!(std::abs(value.value_or(NAN) / expected - 1) < tolerance)) {
        qWarning("%g is not %g", value.value_or(NAN), expected);
        return false;
    }
    return true;
}

} // namespace ionfront
