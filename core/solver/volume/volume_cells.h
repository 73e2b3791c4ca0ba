#pragma once

#include "core/solver/chemistry/coefficients.h"

namespace ionfront {

/// The mean chord of a cube is this share of its side. It stands in for the path through a dark cell.
inline constexpr float meanChord = 2.0F / 3;

/// Holds the light of one wavelength group in every cell.
struct GroupLight {
    AlignedFloats entering;    ///< The light B that enters each cell, in all directions together.
    AlignedFloats path;        ///< The mean ℓ of the directions' chords, weighted with that light.
    AlignedFloats passed;      ///< The share of the light that the cell lets through.
    double photonsPerUnit = 0; ///< A 1 in `entering` is so many photons per second.
};

/// Holds a volume's cells while a step is solved. Each array has empty cells at its end, to fill the last SIMD vector.
struct VolumeCells {
    static constexpr int padding = 8;

    int count = 0;
    AlignedValues density;
    std::vector<AlignedValues> start, end; ///< The gas before and after the step, by solvedQuantities().
    std::vector<AlignedValues> means;      ///< The mean of each unknown over the step.
    std::vector<GroupLight> groups;
    AlignedValues light, photoRate; ///< J and Γ as means over the step. Γ is kept only with several groups.
};

/// Holds sums over some cells, with one for each lane of a vector. Photons are counted for the whole step, and atoms
/// and changes for a cell of unit volume.
struct CellSums {
    using Lanes = std::array<double, VolumeCells::padding>;

    std::array<Lanes, gasTerms.size()> terms{};
    Lanes absorbed{}; ///< The photons that the gas has taken.
    Lanes mismatch{}; ///< The photons by which each cell's loss differs from what it was in the sweep.
    Lanes moved{}, movedAtoms{}, movedLight{}; ///< The change of the fractions, and that times N and times J.
    Lanes largestChange{};
    bool unsolved = false;
};

/// Solves the cells from `first` up to `end` with the light that enters them fixed, and finds what they then let
/// through. It uses the equations that the scenario needs, and the widest vectors that the processor has.
CellSums solveVolumeCells(const Coefficients& coefficients, VolumeCells& cells, int first, int end);

} // namespace ionfront
