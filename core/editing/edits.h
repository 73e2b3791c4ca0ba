#pragma once

#include "core/parameters/address.h"

/// These functions edit a scenario. Each also changes the values that depend on the edited one, so that the result is
/// valid.
namespace ionfront {

/// Throws InputError if the value lies outside the parameter's limits.
Scenario withValue(Scenario scenario, const Address& address, const Value& value);

struct TablePlacing {
    /// Whether the table is moved to begin at zero, and the length or the duration is set to end with it.
    bool fitsDomain = false;
    bool alone = false;                          ///< Whether a density profile replaces the ambient gas and the clumps.
    Quantity lengthUnit = Gas().tableLengthUnit; ///< This and the next are the units of a density profile.
    std::optional<Quantity> densityUnit = Gas().tableUnit;
};

/// Returns the scenario with a table as the value at `address`, which must be a parameter that takes a table.
Scenario withTable(Scenario scenario, const Address& address, Table table, const TablePlacing& placing);

Scenario withNewClump(Scenario scenario, double x);
Scenario withoutClump(Scenario scenario, std::size_t index);
Scenario withNewSource(Scenario scenario);
Scenario withoutSource(Scenario scenario, std::size_t index);

} // namespace ionfront
