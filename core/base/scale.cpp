#include "core/base/scale.h"

#include <cmath>

namespace ionfront {

Interval decadesAround(Interval values) {
    // The slack lets a power of ten that was rounded to single precision still count as that power.
    constexpr double slack = 1e-4;
    const double top = std::ceil(std::log10(values.to) - slack);
    return {std::pow(10, std::min(std::floor(std::log10(values.from) + slack), top - 1)), std::pow(10, top)};
}

double roundAbove(double value) {
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double times : {1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0}) {
        if (times * decade >= value) {
            return times * decade;
        }
    }
    return 10 * decade;
}

} // namespace ionfront
