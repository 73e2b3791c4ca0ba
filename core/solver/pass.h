#pragma once

#include "core/solver/band.h"
#include "core/solver/rate_table.h"

#include <stop_token>

/// One pass: a band of steps, solved in the direction in which one stream of light travels. Cells count in that
/// direction, so a leftward pass is a rightward pass on a mirrored slab.
namespace ionfront {

/// A value for each cell, between depth - 1 cells of vacuum at either end, so that every diagonal is whole.
using CellValues = std::vector<double>;

/// A value for each step of the band, the last step first, as on a diagonal.
using LaneValues = AlignedValues;

struct GroupCoefficients {
    std::array<double, 3> crossSection{};
    std::array<double, 3> heat{}; ///< the cross-section times the photoelectron's energy
    double sourceFunction = 0;
};

/// What is the same in every cell and step.
struct Coefficients {
    int cells = 0;
    double dx = 0;
    double dt = 0;
    int depth = 0; ///< steps in a band: a multiple of every vector's width
    Scheme scheme = Scheme::Exponential;
    double helium = 0;
    double delay = 0;      ///< ε = Δx/(c Δt)
    double collisions = 0; ///< 1 with collisional ionisation, else 0
    std::vector<GroupCoefficients> groups;
    RateRow fixedRates;
    const RateRow* rateTable = nullptr; ///< only with heating
};

/// All that one step hands on to the next.
struct Slab {
    bool mirrored = false;
    CellValues density;
    CellValues volume;      ///< Δx, or the shell's volume
    CellValues inverseArea; ///< Δx / volume; zero outside the slab
    CellValues neutral, heliumI, heliumII, heliumIII, temperature;
    std::array<CellValues, 4> drift;     ///< each unknown's mean less its start, in the last step
    std::array<CellValues, 4> nextDrift; ///< the same, extrapolated to the next step: its first guess
    std::vector<CellValues> ownLight;    ///< with finite c, each group's Ī in the last step
    std::vector<CellValues> facingLight; ///< the same for the other stream
};

struct Injection {
    int face = 0;
    std::vector<double> shares; ///< by group
    LaneValues brightness;
};

/// Sums over the cells for each step.
struct Tallies {
    LaneValues neutralColumn, netIonisations, recombinations, collisional, diffuse, light, unsolved;
};

struct Pass {
    const Coefficients& coefficients;
    Slab& slab;
    const std::vector<Injection>& injections;
    std::vector<LaneValues>& light; ///< by group: comes in dark, and leaves as what escapes
    /// Empty if only this stream shines. Else by group: the light that enters each cell, which comes in as the other
    /// stream's and leaves as this one's.
    std::vector<Sheet>& inflow;
    Tallies& tallies;
    Band& band;
};

/// Uses the widest vectors that the processor has. Returns false if it was stopped.
bool runPass(const Pass& pass, const std::stop_token& stop);

} // namespace ionfront
