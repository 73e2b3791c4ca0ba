#pragma once

#include "core/parameters/address.h"

namespace ionfront {

/// Throws InputError for the first value that is outside its limits or contradicts another. What passes can be solved.
void validate(const Scenario& scenario);

/// Whether the scenario would pass with this one value changed.
bool isValidWith(Scenario scenario, const Address& address, const Value& value);

/// With the scenario's spectra.
int mostCells(const Scenario& scenario);

/// About what its march needs, where 1 is the largest slice that is allowed. It is 0 for a slab or a sphere.
double shareOfSliceMemory(const Scenario& scenario);

} // namespace ionfront
