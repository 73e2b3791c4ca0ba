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
    /// The points, in sorted order, where the fraction passes 1/2 between a cell and the next.
    std::vector<GridPoint> halfInSpace;
    /// The points where the fraction has fallen through 1/2 during the step. Only hydrogen has them.
    std::vector<GridPoint> halfInTime;
    /// For each step, the cell in which N0 falls most, or -1. Only hydrogen has them.
    std::vector<int> fastestFall;
};

FrontCrossings findCrossings(const Band& band, Recorded fraction);

} // namespace ionfront
