#pragma once

#include "core/tables/column_heading.h"
#include "core/tables/raw_table.h"

/// These functions find which columns of a table hold what, going by their names and units.
namespace ionfront {

enum class TableKind : std::uint8_t { Density, LightCurve, Spectrum };

/// One of the two columns that a kind of table needs.
struct Role {
    std::string_view title;
    Unit unit;               ///< The unit in which a scenario keeps the quantity.
    std::string_view names;  ///< The column's usual names, separated by spaces, with the likeliest first.
    std::string_view others; ///< Words which show that a column holds another quantity.
};

struct Roles {
    Role x, y;
};

const Roles& rolesOf(TableKind kind);

/// Returns whether a heading names a quantity that some kind of table needs.
bool isKnownHeading(const ColumnHeading& heading);

/// Returns whether the text is a unit of length, time or wavelength, and not also a common word.
bool isUnitOfFirstColumn(std::string_view text);

struct ColumnPair {
    std::size_t x = 0;
    std::size_t y = 1;
    std::optional<std::string> doubt; ///< The reason why the user has to confirm the choice, if there is one.
};

/// Chooses the columns for x and y, keeping any that the caller has given.
ColumnPair chooseColumns(const RawTable& table, TableKind kind, std::optional<std::size_t> x,
                         std::optional<std::size_t> y);

/// Returns the column with this number (from 1), heading or name. Throws InputError if there is none.
std::size_t columnNamed(const RawTable& table, std::string_view name);

/// Guesses the kind of a table from the units and names of its columns. The default is a density profile.
TableKind guessKind(const RawTable& table);

} // namespace ionfront
