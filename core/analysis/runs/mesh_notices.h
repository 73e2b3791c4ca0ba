#pragma once

#include "core/analysis/runs/solve.h"
#include "core/editing/notices.h"

namespace ionfront {

/// Returns a notice if the light of a point source has not got beyond the opaque cells around it.
std::optional<Notice> sourceHeldInItsCell(const Scenario& scenario, const Arrivals& arrivals);

/// Returns a notice if a volume's cells are coarser than those of its cube, and so hide too many recombinations.
std::optional<Notice> smoothedCube(const Scenario& scenario, const PhotonBudget& budget);

/// Returns a notice if the photon budget of a volume has not closed, or its light has piled up between periodic faces.
std::optional<Notice> unsettledLight(const Scenario& scenario, const PhotonBudget& budget);

/// Returns whether the sources have ionised a tenth of a mesh before their real light could be there.
bool outrunsLight(const Scenario& scenario, const Arrivals& arrivals);

} // namespace ionfront
