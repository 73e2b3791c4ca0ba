#pragma once

#include "core/analysis/fronts/front.h"

namespace ionfront {

/// Equation (13) of docs/model.md: the light that reaches a front over the neutral gas that it meets; zero if
/// recombinations use up the light on its way. `allLosses` are the recombinations less the collisional ionisations of
/// all the gas, per second.
double expectedSpeed(const Scenario& scenario, const FrontAt& at, double allLosses);

} // namespace ionfront
