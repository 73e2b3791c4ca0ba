#pragma once

#include "core/solver/chemistry/coefficients.h"
#include "core/solver/line/band.h"
#include "core/solver/stepping/step_sums.h"

#include <atomic>
#include <stop_token>

/// A pass solves equations (25) to (31) of docs/methods.md over a band of steps, in the direction in which one stream
/// of light travels. Cells count in that direction, so a leftward pass is a rightward pass on mirrored gas.
namespace ionfront {

/// A value for each cell, between depth - 1 cells of vacuum at either end, so that every diagonal is whole.
using CellValues = std::vector<double>;

/// The state of every cell between two steps, in a slab or a sphere. What the scenario does not solve for is empty.
struct GasState {
    bool mirrored = false;
    CellValues density;
    CellValues volume;      ///< The cell's Δx in a slab, or the shell's volume in a sphere.
    CellValues inverseArea; ///< This is Δx / volume, and zero in the vacuum at either end.
    CellValues neutral, heliumI, heliumII, heliumIII, temperature;
    /// Each unknown's mean over the last step, less its value at that step's start.
    std::array<CellValues, 4> meanOffset;
    /// The mean offsets extrapolated to the next step, which give its first guess.
    std::array<CellValues, 4> nextMeanOffset;
    /// With finite c, this holds each group's Ī in the last step, for the stream of the pass.
    std::vector<CellValues> ownLight;
    std::vector<CellValues> facingLight; ///< With finite c, this holds the opposite stream's Ī.
};

struct Injection {
    int face = 0;
    std::vector<double> shares; ///< The share of the source's photons in each wavelength group.
    LaneValues brightness;
};

/// The terms of the photon budget for each cell and step. Only the march in retarded time keeps them.
struct CellAmounts {
    DiagonalArray absorbed;
    std::array<DiagonalArray, gasTerms.size()> terms; ///< A term is empty if its process is off.
};

/// A value for each wavelength group and step, in one block.
class GroupLanes {
public:
    explicit GroupLanes(std::size_t groups = 0, int depth = 0)
        : groups_(groups), depth_(depth), values_(groups * depth) {}

    [[nodiscard]] std::size_t size() const { return groups_; }
    [[nodiscard]] double* operator[](std::size_t group) { return &values_[group * depth_]; }
    [[nodiscard]] const double* operator[](std::size_t group) const { return &values_[group * depth_]; }

private:
    std::size_t groups_, depth_;
    AlignedValues values_;
};

struct Pass {
    const Coefficients& coefficients;
    GasState& gas;
    const std::vector<Injection>& injections;
    GroupLanes& light; ///< This is zero before the pass, and holds the escaping light after it.
    /// The light of each group that enters each cell, or nothing if only this stream shines. It holds the other
    /// stream's light before the pass, and this stream's after it, each in its own direction.
    std::vector<DiagonalArray>& inflow;
    StepSums& sums;
    Band& band;
    CellAmounts& amounts;
};

/// A part is a group of consecutive steps of a band. It needs only the gas that the earlier steps have left behind, so
/// the parts follow each other across the gas as a pipeline, each on a thread of its own.
struct Part {
    /// Counts the diagonals that a part has done. It has a cache line to itself, to avoid false sharing.
    struct alignas(128) Progress {
        std::atomic<int> diagonals = 0;
    };

    int firstLane = 0;
    Progress& own;
    const Progress* earlier;
    const std::stop_token& stop;

    /// The number of diagonals between two calls of reach(), which is also the least lead of the earlier part. A large
    /// stride keeps the two threads out of each other's memory.
    int stride = 8;

    /// Waits until the earlier part has left the next `stride` diagonals. Returns false once stopped.
    [[nodiscard]] bool reach(int diagonal) const;
};

/// Takes one part across the gas, with the equations that the scenario needs and the widest vectors that the processor
/// has.
void marchPart(const Pass& pass, const Part& part);

/// Takes all parts across the gas. Returns false if it was stopped.
bool runPass(const Pass& pass, const std::stop_token& stop);

} // namespace ionfront
