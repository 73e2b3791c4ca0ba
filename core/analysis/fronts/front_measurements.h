#pragma once

#include "core/analysis/fronts/arrivals.h"

#include <stop_token>

/// Measures the speeds, arrival times and delays of the half-ionised front. A value is empty unless one front covers
/// its whole span.
namespace ionfront {

struct Delay {
    double seconds = 0;
    double measuredAt = 0; ///< The furthest x that the front reaches behind the clump.
};

/// Describes how a front passes a clump. The speeds are measured from 4 to 2.5 widths before the centre, within a
/// quarter of a width of it, and from 2.5 to 4 widths after it.
struct ClumpPassage {
    std::optional<double> before, inside, after;
    std::optional<Delay> delay; ///< The delay against the same run without the clump.
    int direction = 1;          ///< This is 1 if the front passes towards larger x, and else -1.
};

/// Says why a run has no front speed.
enum class NoSpeed : std::uint8_t { NoFront, AtOnce, TooFewCells, SeveralFronts };

std::string_view reasonFor(NoSpeed why);

struct FrontMeasurements {
    std::optional<double> frontSpeed; ///< The speed over the last third of the first front's way.
    std::optional<double> midpointArrival;
    std::optional<double> arrival; ///< The time at which the last cell is half ionised.
    std::vector<ClumpPassage> clumps;
    NoSpeed whyNoSpeed = NoSpeed::NoFront;
};

/// Returns all measurements but the delays, which measureDelays() adds.
FrontMeasurements measureFront(const Scenario& scenario, const Arrivals& arrivals);

/// Measures the delay by each clump that the front has passed, by solving again without it. It uses coarser grids if
/// they give the same arrival behind the clump, and else the scenario's grid. Throws SolverError.
void measureDelays(const Scenario& scenario, const Arrivals& arrivals, FrontMeasurements& measurements,
                   const std::stop_token& stop);

} // namespace ionfront
