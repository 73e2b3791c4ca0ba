#pragma once

#include "core/parameters/address.h"

/// Edits of a scenario. Each also changes the values that depend on the edited one, so that the result is valid.
namespace ionfront {

/// Throws InputError if the value lies outside the parameter's limits.
Scenario withValue(Scenario scenario, const Address& address, const Value& value);

struct TablePlacing {
    bool fitsDomain = false; ///< the table is moved to begin at zero, and the length or the duration ends with it
    bool alone = false;      ///< a density profile replaces the other gas
};

/// The address is a table's.
Scenario withTable(Scenario scenario, const Address& address, Table table, TablePlacing placing);

Scenario withNewClump(Scenario scenario, double x);
Scenario withoutClump(Scenario scenario, std::size_t index);
Scenario withNewSource(Scenario scenario);
Scenario withoutSource(Scenario scenario, std::size_t index);

} // namespace ionfront
