#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// Rescales a scenario that has just been given a redshift, so that it shows the same picture at the scale of the
/// universe. Its gas gets the mean density and its length becomes comoving. Each atom receives as many photons by the
/// end as it did before.
void moveIntoTheUniverse(Scenario& scenario);

/// Turns the comoving values of a scenario that has just lost its redshift into the proper values at its start.
void keepProperValues(Scenario& scenario, const Scenario& before);

} // namespace ionfront
