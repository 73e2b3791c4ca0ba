#pragma once

#include "core/solver/chemistry/coefficients.h"
#include "core/solver/line/band.h"
#include "core/solver/stepping/step_sums.h"

#include <atomic>
#include <stop_token>

/// One pass: equations (3) to (9) of docs/model.md over a band of steps, in the direction in which one stream of light
/// travels. Cells count in that direction, so a leftward pass is a rightward pass on mirrored gas.
namespace ionfront {

/// A value for each cell, between depth - 1 cells of vacuum at either end, so that every diagonal is whole.
using CellValues = std::vector<double>;

/// The state of every cell between two steps, in a slab or a sphere. What the scenario does not solve for is empty.
struct GasState {
    bool mirrored = false;
    CellValues density;
    CellValues volume;      ///< Δx, or the shell's volume
    CellValues inverseArea; ///< Δx / volume; zero outside the slab
    CellValues neutral, heliumI, heliumII, heliumIII, temperature;
    std::array<CellValues, 4> meanOffset;     ///< each unknown's mean less its start, in the last step
    std::array<CellValues, 4> nextMeanOffset; ///< the same, extrapolated to the next step: its first guess
    std::vector<CellValues> ownLight;         ///< with finite c, each group's Ī in the last step
    std::vector<CellValues> facingLight;      ///< the same for the other stream
};

struct Injection {
    int face = 0;
    std::vector<double> shares; ///< by group
    LaneValues brightness;
};

/// The terms of the photon budget for each cell and step. Only the march in retarded time keeps them.
struct CellAmounts {
    DiagonalArray absorbed;
    std::array<DiagonalArray, gasTerms.size()> terms; ///< empty for a process that is off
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
    GroupLanes& light; ///< zero before the pass, and the escaping light after it
    /// Empty if only this stream shines. Else by group, the light that enters each cell: the other stream's before
    /// the pass, and this stream's after it, each in its own direction.
    std::vector<DiagonalArray>& inflow;
    StepSums& sums;
    Band& band;
    CellAmounts& amounts;
};

/// Some steps of a band. They need only the gas that the earlier steps have left behind, so the parts follow each other
/// across it, each on a thread of its own.
struct Part {
    /// The diagonals that a part has done, alone in a line of the cache.
    struct alignas(128) Progress {
        std::atomic<int> diagonals = 0;
    };

    int firstLane = 0;
    Progress& own;
    const Progress* earlier;
    const std::stop_token& stop;

    /// The diagonals between two calls of reach(), and the least lead of the earlier part. Many keep the two threads
    /// out of each other's memory.
    int stride = 8;

    /// Waits until the next diagonals are free. Returns false once stopped.
    [[nodiscard]] bool reach(int diagonal) const;
};

/// Takes one part across the gas, with the equations that the scenario needs and the widest vectors that the processor
/// has.
void marchPart(const Pass& pass, const Part& part);

/// Takes all parts across the gas. Returns false if it was stopped.
bool runPass(const Pass& pass, const std::stop_token& stop);

} // namespace ionfront
