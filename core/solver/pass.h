#pragma once

#include "core/scenario/atomic_data.h"
#include "core/solver/band.h"
#include "core/solver/rate_table.h"

#include <stop_token>

/// One pass: equations (3) to (9) of docs/model.md over a band of steps, in the direction in which one stream of light
/// travels. Cells count in that direction, so a leftward pass is a rightward pass on mirrored gas.
namespace ionfront {

/// A value for each cell, between depth - 1 cells of vacuum at either end, so that every diagonal is whole.
using CellValues = std::vector<double>;

/// A value for each step of the band, the last step first, as on a diagonal.
using LaneValues = AlignedValues;

struct GroupCoefficients {
    std::array<double, 3> crossSection{};
    std::array<double, 3> heat{}; ///< the cross-section times the photoelectron's energy
    double sourceFunction = 0;

    /// (28 eV/E)^0.4 and (11 eV/E)^0.7 of each absorber's photoelectron, for equation (16); zero below those energies.
    std::array<double, 3> slowForIons{}, slowForHeat{};
};

/// For each step, from s = a(t)/a(0) of equation (14).
struct ExpansionCoefficients {
    LaneValues spreading; ///< s⁻², on a cell's column and on the light through an area of t = 0
    LaneValues dilution;  ///< s⁻³
    LaneValues adiabatic; ///< 2HΔt
    LaneValues compton;   ///< Δt over the Compton time of a lone electron
    LaneValues backgroundTemperature;
};

/// For equation (15).
struct HeliumPhotonCoefficients {
    double clumping = 1;
    HeliumPhotonRates fixedRates;
    const HeliumPhotonRates* table = nullptr;

    /// By absorber: at He I's threshold, in He II's Lyman α, and at its threshold.
    std::array<std::array<double, 3>, 3> crossSections{};
};

/// What is the same in every cell.
struct Coefficients {
    int cells = 0;
    double dx = 0;
    LaneValues dt;
    int depth = 0; ///< steps in a band: a multiple of every vector's width
    Scheme scheme = Scheme::Exponential;
    double helium = 0;
    double crossingTime = 0; ///< Δx/c where the march has the term in 1/c, and else zero
    LaneValues delay;        ///< ε = Δx/(c Δt)
    double collisions = 0;   ///< 1 with collisional ionisation, else 0
    std::vector<GroupCoefficients> groups;
    RateRow fixedRates;
    std::shared_ptr<const std::vector<RateRow>> rateTable; ///< only with heating
    bool expands = false;
    ExpansionCoefficients expansion;
    std::array<BackgroundRate, absorbers.size()> background{};
    bool secondaries = false;
    std::optional<HeliumPhotonCoefficients> heliumPhotons;

    [[nodiscard]] bool hasBackground() const { return background[0].ionisations > 0; }
    [[nodiscard]] bool hasFurtherIonisations() const { return hasBackground() || secondaries || heliumPhotons; }
};

/// The state of every cell between two steps, in a slab or a sphere.
struct GasState {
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
struct StepSums {
    LaneValues neutralColumn, diffuse, light, unsolved;
    std::array<LaneValues, gasTerms.size()> terms;
    LaneValues largestChange, totalChange; ///< of a fraction in a cell, by which the length of a step is judged

    explicit StepSums(int depth = 0) {
        for (LaneValues* const sum : {&neutralColumn, &diffuse, &light, &unsolved, &largestChange, &totalChange}) {
            sum->resize(depth);
        }
        terms.fill(LaneValues(depth));
    }
};

/// The terms of the photon budget for each cell and step. Only the march in retarded time keeps them.
struct CellAmounts {
    DiagonalArray absorbed;
    std::array<DiagonalArray, gasTerms.size()> terms; ///< empty for a process that is off
};

struct Pass {
    const Coefficients& coefficients;
    GasState& gas;
    const std::vector<Injection>& injections;
    std::vector<LaneValues>& light; ///< by group: zero before the pass, and the escaping light after it
    /// Empty if only this stream shines. Else by group, the light that enters each cell: the other stream's before
    /// the pass, and this stream's after it.
    std::vector<DiagonalArray>& inflow;
    StepSums& sums;
    Band& band;
    CellAmounts& amounts;
};

/// Uses the widest vectors that the processor has. Returns false if it was stopped.
bool runPass(const Pass& pass, const std::stop_token& stop);

} // namespace ionfront
