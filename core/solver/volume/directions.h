#pragma once

#include <array>
#include <vector>

namespace ionfront {

/// Holds sixteen directions of one octant, which the other octants mirror. Light in a direction leaves a cell through
/// its three downwind faces in the shares x + y + z = 1.
struct alignas(64) DirectionPack {
    static constexpr int size = 16;

    std::array<float, size> x, y, z;
    std::array<float, size> chord; ///< The mean path through a cell, in sides.
    std::array<float, size>
        weight; ///< The share of a source's photons that takes the direction, in all eight octants 1.
};

/// Returns the set of 16, 32 or 64 directions in each octant. The middle set has one to spare, which carries no light.
std::vector<DirectionPack> directionPacks(int directions);

} // namespace ionfront
