#pragma once

#include "core/analysis/fronts/front_crossings.h"

namespace ionfront {

/// Holds the time at which each cell is first half ionised, or infinity if it never is.
struct Arrivals {
    /// The furthest place of a front, and the last time at which light held it there.
    struct Reach {
        double x = 0;
        double time = 0;
    };

    Grid grid;
    std::vector<double> times;
    std::optional<Reach> rightward, leftward;

    explicit Arrivals(const Grid& onGrid);
    void add(const Band& band, const FrontCrossings& crossings);
};

} // namespace ionfront
