#pragma once

#include "core/tables/column_heading.h"
#include "core/tables/raw_table.h"

/// Which columns of a table hold what, going by their names and units.
namespace ionfront {

enum class TableKind : std::uint8_t { Density, LightCurve, Spectrum };

/// One of the two columns that a kind of table needs.
struct Role {
    std::string_view title;
    Unit unit;               ///< in which a scenario keeps it
    std::string_view names;  ///< between spaces, the likeliest first
    std::string_view others; ///< words that make a column something else
};

struct Roles {
    Role x, y;
};

const Roles& rolesOf(TableKind kind);

/// Whether it names something that some kind of table needs.
bool isKnownHeading(const ColumnHeading& heading);

/// Whether it is a unit of length, time or wavelength, and nothing else.
bool isUnitOfFirstColumn(std::string_view text);

struct ColumnPair {
    std::size_t x = 0;
    std::size_t y = 1;
    std::optional<std::string> doubt; ///< why the user has to confirm them
};

/// Either may be given already.
ColumnPair chooseColumns(const RawTable& table, TableKind kind, std::optional<std::size_t> x,
                         std::optional<std::size_t> y);

/// By its number from 1, its heading or its name. Throws InputError.
std::size_t columnNamed(const RawTable& table, std::string_view name);

/// By the unit or the name of a column; a density profile unless one says otherwise.
TableKind guessKind(const RawTable& table);

} // namespace ionfront
