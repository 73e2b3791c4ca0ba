#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// Says how the march treats the term in 1/c of equation (2) of docs/model.md.
enum class LightTravel : std::uint8_t {
    Instant,
    Retarded,   ///< The term is exact, because the march runs in the retarded time t - x/c.
    FirstOrder, ///< The term follows equation (29), which lets some light run ahead of its cone.
};

/// Returns whether the scheme and the sources allow a march in retarded time, however much memory that would take.
bool couldBeRetarded(const Scenario& scenario);

/// Returns the memory that a march in retarded time needs for results that are computed before they are due.
double lightInFlightMegabytes(const Scenario& scenario, std::size_t watchedGroups = 0);

LightTravel lightTravelOf(const Scenario& scenario, std::size_t watchedGroups = 0);

} // namespace ionfront
