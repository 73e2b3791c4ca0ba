#pragma once

#include "core/solver/volume/directions.h"

#include <atomic>
#include <span>

namespace ionfront {

/// A strip is some rows of cells, through all layers. It is swept in the two octants that go the same way along y and
/// z, and opposite ways along x, by equation (36) of docs/methods.md. Rows and layers count in the direction of that
/// light.
struct Strip {
    int side = 0;
    int firstRow = 0;
    int endRow = 0;
    bool downY = false;
    bool downZ = false;
    std::span<const DirectionPack> packs;

    const float* emitted = nullptr; ///< The emission of each corner.
    const float* passed = nullptr;  ///< The share of the light that each cell lets through.
    float* entering = nullptr;      ///< The sweep writes here the light of both octants that enters each cell.
    float* travelled = nullptr;     ///< It writes here the same sum, with each direction's light times its chord.

    /// Each face holds, for each of its cells and each direction, the light that left the cell upwind. That is the
    /// light that enters the volume before the sweep, and the light that leaves it afterwards. The faces across x, y
    /// and z have a line for each layer, layer and row. A line has a pack for each cell, pack and octant.
    std::array<float*, 3> faces{};
    float faceFactor = 0; ///< The light in the faces is multiplied by this before it enters.

    /// A strip needs the light of the one before it, so each counts the layers that it has done.
    std::atomic<int>* layersDone = nullptr;
    const std::atomic<int>* layersDoneBefore = nullptr;

    /// Returns the number of floats that a face has for one cell.
    [[nodiscard]] std::ptrdiff_t perCell() const { return 2 * std::ssize(packs) * DirectionPack::size; }
};

/// Sweeps a strip with the widest vectors that the processor has, and returns the light that leaves the volume from it.
double sweepStrip(const Strip& strip);

/// Says where a sweep has left the sums of one pair of octants.
struct PairSums {
    const float* entering;
    const float* travelled;
};

/// Adds up the light of the four pairs of octants for each cell of `entering`, and finds its mean path. Light below
/// `least` becomes zero.
void addOctants(const std::array<PairSums, 4>& pairs, float least, std::span<float> entering, float* path);

} // namespace ionfront
