#pragma once

#include "core/analysis/fronts/arrivals.h"
#include "core/editing/notices.h"

namespace ionfront {

/// Returns a notice if the light of a point source has not got beyond the opaque cells around it.
std::optional<Notice> sourceHeldInItsCell(const Scenario& scenario, const Arrivals& arrivals);

/// Returns whether the sources have ionised a tenth of a mesh before their real light could be there.
bool outrunsLight(const Scenario& scenario, const Arrivals& arrivals);

} // namespace ionfront
