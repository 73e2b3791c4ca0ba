#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// Throws InputError for the first value that is outside its limits or contradicts another. What passes can be solved.
void validate(const Scenario& scenario);

/// With the scenario's spectra.
int mostCells(const Scenario& scenario);

} // namespace ionfront
