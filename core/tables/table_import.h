#pragma once

#include "core/parameters/address.h"
#include "core/tables/column_heading.h"
#include "core/tables/raw_table.h"

/// From a table in a file to a density profile, a light curve or a spectrum.
namespace ionfront {

enum class TableKind : std::uint8_t { Density, LightCurve, Spectrum };

/// Of a parameter that is a table.
TableKind kindOf(const Address& address);

/// The unit in which a scenario keeps the first column.
Unit firstUnit(TableKind kind);

/// What the second column gives.
enum class Ordinate : std::uint8_t {
    AsItStands,
    RelativeToPeak, ///< a light curve
    PhotonsPerEnergy,
    EnergyPerWavelength,
    EnergyPerFrequency,
};

struct ColumnReading {
    std::size_t column = 0;
    Quantity unit{1, Unit::None};
    Logarithm logarithm = Logarithm::None;
};

struct TableReading {
    ColumnReading x, y;
    Ordinate ordinate = Ordinate::AsItStands;
    std::vector<std::string> assumptions; ///< a sentence each
    std::optional<std::string> doubt;     ///< why this is no more than a start for the user to correct
};

/// By the unit or the name of a column; a density profile unless one says otherwise.
TableKind guessKind(const RawTable& table);

/// From the headings; with the columns, if they are already chosen.
TableReading guessReading(const RawTable& table, TableKind kind,
                          std::optional<std::pair<std::size_t, std::size_t>> columns = {});

/// In ascending order and the scenario's units. Throws InputError, naming the line.
Table tableOf(const RawTable& table, TableKind kind, const TableReading& reading);

} // namespace ionfront
