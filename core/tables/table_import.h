#pragma once

#include "core/parameters/address.h"
#include "core/tables/table_reading.h"

/// These functions turn a table from a file into a density profile, a light curve or a spectrum.
namespace ionfront {

/// Returns the kind of table that a parameter takes.
TableKind kindOf(const Address& address);

struct ImportedTable {
    Table table;                 ///< The points, in ascending order.
    std::string account;         ///< Sentences that tell the user what was read, and how.
    Quantity ownXUnit, ownYUnit; ///< The units that the file's numbers were in.

    /// The units of the points. They are the scenario's usual ones, unless the file's depend on the redshift.
    Quantity xUnit, yUnit;
};

/// Returns the length that a 1 among a density profile's x stands for. A velocity becomes the comoving distance over
/// which the Hubble flow gains it at the start. Throws InputError if that needs a redshift which the scenario lacks.
Quantity lengthUnitOf(const ImportedTable& profile, const Scenario& scenario);

/// Converts a raw table as `reading` says. Throws an InputError that names the line.
ImportedTable importedTable(const RawTable& raw, TableKind kind, const TableReading& reading);

} // namespace ionfront
