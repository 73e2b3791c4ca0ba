#pragma once

#include "core/tables/table_lines.h"

#include <cstdint>
#include <map>
#include <optional>

/// There is one reader for each format. Each returns the headings and the rows, or nothing if the file is not of its
/// kind.
namespace ionfront {

/// The range of characters that one column takes up in a fixed-width table.
struct FieldSpan {
    std::size_t first = 0;
    std::size_t size = 0;

    [[nodiscard]] std::string_view in(std::string_view line) const;
};

struct TableLayout {
    std::vector<std::string> headings; ///< The heading of each column as "name [unit]", or empty if it has none.
    int headerLine = 0;                ///< The line number of the header, or 0 if there is none.
    std::vector<TableLine> rows;
    char delimiter = ' ';
    std::vector<FieldSpan> spans;     ///< The columns of a fixed-width table, which are used in place of the delimiter.
    std::vector<std::string> remarks; ///< Sentences that say what was assumed or left out.
    std::string notes;                ///< Titles that speak of units, which are read as comments are.
    bool beginsWithCount = false;     ///< The line above the rows gives their number.

    /// The text that the format declares to stand for a missing value, for each column that has one.
    std::map<std::size_t, std::string> nulls;

    /// The column whose "True" marks a missing value, for each column that has such a mask.
    std::map<std::size_t, std::size_t> masks;

    /// The heading, such as "iteration", of a column to add that counts how often the first column starts over. It is
    /// empty if the format gives that no meaning.
    std::string restartHeading;

    /// The redshift of each column after the first, if those columns hold one quantity at several redshifts.
    std::vector<double> redshifts;
};

/// Joins a name and a unit, which may be empty.
std::string headingOf(std::string_view name, std::string_view unit);

std::optional<TableLayout> ecsvLayout(const TableLines& lines);
std::optional<TableLayout> ipacLayout(const TableLines& lines);
std::optional<TableLayout> cdsLayout(const TableLines& lines);
std::optional<TableLayout> rdbLayout(const TableLines& lines);
std::optional<TableLayout> printedAstropyLayout(const TableLines& lines);
std::optional<TableLayout> cloudyOutputLayout(const TableLines& lines);
std::optional<TableLayout> starburst99Layout(const TableLines& lines);
std::optional<TableLayout> redshiftGridLayout(const TableLines& lines);

/// Says whether the file's name ends in .sed, which marks it as a Cloudy SED even if nothing in it says so.
enum class SedName : std::uint8_t { No, Yes };
std::optional<TableLayout> cloudySedLayout(const TableLines& lines, SedName named);

/// Reads a file of no special format by finding its delimiter and its header. Throws InputError.
TableLayout delimitedLayout(const TableLines& lines);

} // namespace ionfront
