#pragma once

#include "core/solver/band.h"

/// Searches of a whole band. They run in vectors along its diagonals, since cell by cell they would take longer than
/// the march itself.
namespace ionfront {

struct Site {
    int step = 0;
    int cell = 0;

    auto operator<=>(const Site&) const = default;
};

struct Landmarks {
    std::vector<Site> halfInSpace; ///< where a fraction passes 1/2 between this cell and the next; sorted
    std::vector<Site> halfInTime;  ///< where it has passed 1/2 during the step; only for hydrogen
    std::vector<int> fastestFall;  ///< by step, the cell in which N0 falls most, or -1; only for hydrogen
};

Landmarks findLandmarks(const Band& band, Recorded fraction);

} // namespace ionfront
