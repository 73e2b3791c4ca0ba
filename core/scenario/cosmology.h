#pragma once

#include "core/scenario/scenario.h"

/// These functions work out the values of a scenario that depend on its redshift.
namespace ionfront {

/// Returns the mean density of hydrogen in the universe at a redshift, in cm⁻³.
double cosmicDensity(const Cosmology& cosmology, double redshift);

/// Returns pointers to the lengths and densities of a scenario.
std::vector<Quantity*> lengthsAndDensities(Scenario& scenario);

/// Returns the quantity with its `factor` set, so that a comoving unit has its size at the scenario's start.
Quantity resolved(const Scenario& scenario, Quantity quantity);

/// Works out what the user has given in the universe's terms: the sizes of comoving units, the duration from an end
/// redshift, and the light of a catalogue or a star-formation history. Every change to a scenario ends with this.
void resolve(Scenario& scenario);

/// Returns a length of t = 0 in comoving Mpc.
double comovingMegaparsecs(const Scenario& scenario, double length);

/// Returns whether the ambient gas is gathered by the matter power spectrum, which only a volume's can be.
bool hasStructure(const Scenario& scenario);

/// Returns the redshift whose structure the gas has. Any gas but that of hasStructure() has the structure of the start.
double structureRedshiftOf(const Scenario& scenario);

/// Returns whether the domain stands for the whole universe, as it does with a star-formation history, many sources or
/// a cosmic web.
bool standsForTheUniverse(const Scenario& scenario);

} // namespace ionfront
