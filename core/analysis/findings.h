#pragma once

#include "core/analysis/chronicle.h"

#include <stop_token>

/// What a whole run says about its half-ionised front. Whatever no single front has done is left empty.
namespace ionfront {

struct Delay {
    double seconds = 0;
    double measuredAt = 0; ///< the furthest x that the front reaches behind the clump
};

/// Speeds between 4 and 2.5 widths before the centre, within a quarter of a width of it, and as far after it.
struct ClumpPassage {
    std::optional<double> before, inside, after;
    std::optional<Delay> delay; ///< against the same run without the clump
};

struct Findings {
    std::optional<double> frontSpeed; ///< over the last third of the way that the first front goes
    std::optional<double> midpointArrival;
    std::optional<double> arrival; ///< when the last cell is half ionised
    std::vector<ClumpPassage> clumps;
};

/// Without the delays.
Findings findingsOf(const Scenario& scenario, const Arrivals& arrivals);

/// Solves again for each clump that the front has passed, on at most 1000 cells and steps. Throws SolverError.
void measureDelays(const Scenario& scenario, const Arrivals& arrivals, Findings& findings, const std::stop_token& stop);

} // namespace ionfront
