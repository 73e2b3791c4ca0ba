#pragma once

#include "core/tables/column_roles.h"
#include "core/tables/spectral_quantity.h"

/// How the numbers of a table are to be understood.
namespace ionfront {

struct ColumnReading {
    std::size_t column = 0;
    Quantity unit{1, Unit::None};
    Logarithm logarithm = Logarithm::None;
};

/// What the second column gives.
enum class Ordinate : std::uint8_t {
    AsItStands,     ///< for a spectrum, photons per wavelength
    RelativeToPeak, ///< a light curve
    PhotonsPerEnergy,
    EnergyPerWavelength,
    EnergyPerFrequency,
    EnergyPerLogarithm,
};

/// One of the kinds of spectrum.
struct SpectrumOrdinate {
    Ordinate ordinate;
    SpectralQuantity quantity;
    std::string_view name;
    int power; ///< photons per Å are the column times λ to this
};

const std::vector<SpectrumOrdinate>& spectrumOrdinates();

/// Rows that make one table of several in a file: one age, or one redshift.
struct TableBlock {
    std::size_t first = 0;
    std::size_t end = 0;
    std::size_t column = 0; ///< which is constant in each
    double value = 0;
};

struct TableReading {
    ColumnReading x, y;
    Ordinate ordinate = Ordinate::AsItStands;
    std::vector<TableBlock> blocks; ///< none unless there are several
    std::size_t block = 0;
    std::vector<std::string> assumptions; ///< a sentence each
    std::optional<std::string> doubt;     ///< why this is no more than a start for the user to correct
};

/// What the user has said of a table; each part is empty where the file is to tell.
struct TableChoices {
    std::string x, y; ///< the columns, by name or number
    std::string xUnit, yUnit;
    std::string block;
};

/// Throws InputError for a choice that the table does not have.
TableReading guessReading(const RawTable& table, TableKind kind, const TableChoices& choices = {});

} // namespace ionfront
