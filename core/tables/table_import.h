#pragma once

#include "core/parameters/address.h"
#include "core/tables/table_reading.h"

/// These functions turn a table from a file into a density profile, a light curve or a spectrum.
namespace ionfront {

/// Returns the kind of table that a parameter takes.
TableKind kindOf(const Address& address);

struct ImportedTable {
    Table table;             ///< The points, in ascending order and in the scenario's units.
    std::string account;     ///< Sentences that tell the user what was read, and how.
    bool convertedX = false; ///< The file's x was in another unit than the scenario's, and has been converted.
    bool convertedY = false;
};

/// Converts a raw table as `reading` says. Throws an InputError that names the line.
ImportedTable importedTable(const RawTable& table, TableKind kind, const TableReading& reading);

} // namespace ionfront
