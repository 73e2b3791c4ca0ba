#pragma once

#include "core/parameters/address.h"
#include "core/tables/table_reading.h"

/// From a table in a file to a density profile, a light curve or a spectrum.
namespace ionfront {

/// Of a parameter that is a table.
TableKind kindOf(const Address& address);

struct ImportedTable {
    Table table;         ///< in ascending order and the scenario's units
    std::string account; ///< what was read and how, in sentences
};

/// Throws InputError, naming the line.
ImportedTable importedTable(const RawTable& table, TableKind kind, const TableReading& reading);

} // namespace ionfront
