#pragma once

#include "core/tables/column_roles.h"
#include "core/tables/spectral_quantity.h"

/// These types say how the numbers of a table are to be understood.
namespace ionfront {

struct ColumnReading {
    std::size_t column = 0;
    Quantity unit{1, Unit::None};
    Logarithm logarithm = Logarithm::None;
};

/// Says what the column for y holds.
enum class Ordinate : std::uint8_t {
    AsItStands,     ///< The values need no conversion. For a spectrum they are photons per wavelength.
    RelativeToPeak, ///< The values are a light curve that is to be scaled to a peak of 1.
    Contrast,       ///< The values are δ, which is 1 less than the multiple of the mean density.
    PhotonsPerEnergy,
    EnergyPerWavelength,
    EnergyPerFrequency,
    EnergyPerLogarithm,
};

/// Describes one of the quantities in which a spectrum can be given.
struct SpectrumOrdinate {
    Ordinate ordinate;
    SpectralQuantity quantity;
    std::string_view name;
    int power; ///< The power of λ by which the column is multiplied to give photons per Å.
};

const std::vector<SpectrumOrdinate>& spectrumOrdinates();

/// The rows of one of several tables in a file, such as those for one age or one redshift.
struct TableBlock {
    std::size_t first = 0;
    std::size_t end = 0;
    std::size_t column = 0; ///< The column that tells the blocks apart. It equals `value` throughout this block.
    double value = 0;
};

struct TableReading {
    ColumnReading x, y;
    Ordinate ordinate = Ordinate::AsItStands;
    std::vector<TableBlock> blocks; ///< The file's blocks, or empty if it holds only one table.
    std::size_t block = 0;
    std::vector<std::string> assumptions; ///< Sentences that say what was assumed.
    std::optional<std::string> doubt;     ///< The reason why the user has to check this reading, if there is one.
};

/// Holds what the user has said about a table. A member that is empty is inferred from the file.
struct TableChoices {
    std::string x, y; ///< The columns for x and y, by name or number.
    std::string xUnit, yUnit;
    std::string block;
    std::string dataset; ///< The table to read, in a binary file that has several.
};

/// Guesses how to read a table. Throws InputError if the user chose a column or a block that it does not have.
TableReading guessReading(const RawTable& table, TableKind kind, const TableChoices& choices = {});

} // namespace ionfront
