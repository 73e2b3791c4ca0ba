#include "core/solver/stepping/light_travel.h"

#include "core/base/limits.h"
#include "core/scenario/light_paths.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {

bool couldBeRetarded(const Scenario& scenario) {
    return scenario.physics.lightSpeed && scenario.solver.scheme == Scheme::Exponential && litSide(scenario);
}

double lightInFlightMegabytes(const Scenario& scenario, std::size_t watchedGroups) {
    const auto groups = static_cast<double>(mostGroups(scenario));
    const double crossing =
        1 - LightPaths(scenario).departure(scenario.duration(), scenario.length()) / scenario.duration();
    const double meanLag = (crossing < 1 ? crossing / 2 : 1 - 0.5 / crossing) * scenario.domain.steps;
    // The window keeps the light of up to three groups, and must get the same answer as a run that keeps none.
    const double watched = std::max(static_cast<double>(watchedGroups), std::min(groups - 1, 3.0));
    const double perCell = 3 + (scenario.physics.heating ? 1 : 0) + (scenario.hasHelium() ? 3 : 0) + watched;
    const double perStep = 2 * (6 + 2 * groups);
    return 1e-6 * sizeof(double) *
           (perCell * scenario.domain.cells * meanLag + perStep * std::min(crossing, 1.0) * scenario.domain.steps);
}

LightTravel lightTravelOf(const Scenario& scenario, std::size_t watchedGroups) {
    if (!scenario.physics.lightSpeed) {
        return LightTravel::Instant;
    }
    const bool retarded =
        couldBeRetarded(scenario) && lightInFlightMegabytes(scenario, watchedGroups) <= limits::lightInFlightMegabytes;
    return retarded ? LightTravel::Retarded : LightTravel::FirstOrder;
}

} // namespace ionfront
