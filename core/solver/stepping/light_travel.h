#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// How the march treats the term in 1/c of equation (2) of docs/model.md.
enum class LightTravel : std::uint8_t {
    Instant,
    Retarded,   ///< exactly, by marching in the time t - x/c
    FirstOrder, ///< by equation (7), which lets some light run ahead of its cone
};

/// Whether the scheme and the sources allow the retarded time, whatever its memory.
bool couldBeRetarded(const Scenario& scenario);

/// The memory for results that are computed in retarded time before they are due.
double lightInFlightMegabytes(const Scenario& scenario, std::size_t watchedGroups = 0);

LightTravel lightTravelOf(const Scenario& scenario, std::size_t watchedGroups = 0);

} // namespace ionfront
