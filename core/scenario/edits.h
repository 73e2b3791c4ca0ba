#pragma once

#include "core/scenario/address.h"

/// Edits as a user means them, with the changes that follow from them.
namespace ionfront {

/// Throws InputError if the value lies outside the parameter's limits.
Scenario withValue(Scenario scenario, const Address& address, const Value& value);

Scenario withNewClump(Scenario scenario, double x);
Scenario withoutClump(Scenario scenario, std::size_t index);
Scenario withNewSource(Scenario scenario);
Scenario withoutSource(Scenario scenario, std::size_t index);

} // namespace ionfront
