#pragma once

#include "core/analysis/fronts/arrivals.h"

#include <stop_token>

/// Speeds, arrival times and delays of the half-ionised front. A value is empty unless one front covers its whole span.
namespace ionfront {

struct Delay {
    double seconds = 0;
    double measuredAt = 0; ///< the furthest x that the front reaches behind the clump
};

/// Speeds between 4 and 2.5 widths before the centre, within a quarter of a width of it, and as far after it.
struct ClumpPassage {
    std::optional<double> before, inside, after;
    std::optional<Delay> delay; ///< against the same run without the clump
    int direction = 1;          ///< of x, in which the front passes
};

/// Why there is no speed.
enum class NoSpeed : std::uint8_t { NoFront, AtOnce, TooFewCells, SeveralFronts };

std::string_view reasonFor(NoSpeed why);

struct FrontMeasurements {
    std::optional<double> frontSpeed; ///< over the last third of the way that the first front goes
    std::optional<double> midpointArrival;
    std::optional<double> arrival; ///< when the last cell is half ionised
    std::vector<ClumpPassage> clumps;
    NoSpeed whyNoSpeed = NoSpeed::NoFront;
};

/// Without the delays.
FrontMeasurements measureFront(const Scenario& scenario, const Arrivals& arrivals);

/// Solves again for each clump that the front has passed: on at most 1000 cells and steps if that grid gives the same
/// arrival behind the clump, and else on the scenario's. Throws SolverError.
void measureDelays(const Scenario& scenario, const Arrivals& arrivals, FrontMeasurements& measurements,
                   const std::stop_token& stop);

} // namespace ionfront
