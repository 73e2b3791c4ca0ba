#pragma once

#include "core/scenario/scenario.h"

/// What follows from a scenario's redshift.
namespace ionfront {

/// Of hydrogen in the universe.
double cosmicDensity(const Cosmology& cosmology, double redshift);

/// Every length and density of a scenario.
std::vector<Quantity*> lengthsAndDensities(Scenario& scenario);

/// A quantity whose unit has the size that it has at the scenario's start.
Quantity resolved(const Scenario& scenario, Quantity quantity);

/// Works out what the user has given in the universe's terms: the sizes of comoving units, the duration from an end
/// redshift, and the light of a star-formation history. Every change to a scenario ends with this.
void resolve(Scenario& scenario);

} // namespace ionfront
