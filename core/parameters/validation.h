#pragma once

#include "core/parameters/address.h"

namespace ionfront {

/// Throws InputError for the first value that is outside its limits or contradicts another. What passes can be solved.
void validate(const Scenario& scenario);

/// Returns whether the scenario would be valid with this one value changed.
bool isValidWith(Scenario scenario, const Address& address, const Value& value);

/// Returns the most cells along x that the limits allow, given the scenario's spectra and sources.
int mostCells(const Scenario& scenario);

/// Estimates the memory that a march needs, as a share of the largest allowed in its geometry. It is 0 for a slab or a
/// sphere.
double shareOfMemory(const Scenario& scenario);

} // namespace ionfront
