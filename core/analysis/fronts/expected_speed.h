#pragma once

#include "core/analysis/fronts/front.h"

namespace ionfront {

/// Returns the speed of equation (13) of docs/model.md, which is the light that reaches a front over the neutral gas
/// that it meets. It is zero if recombinations use up the light on its way. `allLosses` are the recombinations per
/// second in all the gas, less the ionisations that took no photon of a source.
double expectedSpeed(const Scenario& scenario, const FrontAt& at, double allLosses);

} // namespace ionfront
