#pragma once

#include "core/parameters/address.h"

/// Edits as a user means them, with the changes that follow from them.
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
