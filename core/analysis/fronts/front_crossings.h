#pragma once

#include "core/solver/line/band.h"

/// Finds the cells and steps of a band in which a front lies. The search runs in vectors along the diagonals, since
/// cell by cell it would take longer than the march itself.
namespace ionfront {

struct GridPoint {
    int step = 0;
    int cell = 0;

    auto operator<=>(const GridPoint&) const = default;
};

struct FrontCrossings {
    std::vector<GridPoint> halfInSpace; ///< where a fraction passes 1/2 between this cell and the next; sorted
    std::vector<GridPoint> halfInTime;  ///< where it has passed 1/2 during the step; only for hydrogen
    std::vector<int> fastestFall;       ///< by step, the cell in which N0 falls most, or -1; only for hydrogen
};

FrontCrossings findCrossings(const Band& band, Recorded fraction);

} // namespace ionfront
