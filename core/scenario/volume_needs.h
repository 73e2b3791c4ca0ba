#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// Estimates the radius, in cells, that the largest bubble of a single point reaches before it meets others or the
/// faces.
double loneBubbleCells(const Scenario& scenario);

/// Returns the radius, in cells, out to which so many directions in each octant keep a bubble round.
constexpr double roundRadiusOf(int directions) {
    return 1.25 * directions;
}

/// Returns the number of directions in each octant of a volume: the user's, or the fewest that keep its bubbles round.
int directionCount(const Scenario& scenario);

/// Estimates the memory that the march of a volume needs.
double volumeBytes(const Scenario& scenario);

} // namespace ionfront
