#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// For a scenario that has just been given a redshift: the same picture at the scale of the universe. Its gas is at the
/// mean density, its length comoving, and each atom gets as many photons by the end as it did.
void moveIntoTheUniverse(Scenario& scenario);

/// For one that has just lost it: comoving values become the proper ones that they were at its start.
void keepProperValues(Scenario& scenario, const Scenario& before);

} // namespace ionfront
