#pragma once

#include "core/tables/table_lines.h"

#include <cstdint>
#include <optional>

/// One reader for each format. Each finds the headings and the rows, or nothing if the file is not of its kind.
namespace ionfront {

/// The characters of a column in a table of fixed widths.
struct FieldSpan {
    std::size_t first = 0;
    std::size_t size = 0;

    [[nodiscard]] std::string_view in(std::string_view line) const;
};

struct TableLayout {
    std::vector<std::string> headings; ///< one for each column, as "name [unit]"; empty where it has none
    int headerLine = 0;                ///< or 0
    std::vector<TableLine> rows;
    char delimiter = ' ';
    std::vector<FieldSpan> spans;     ///< if given, they take the place of the delimiter
    std::vector<std::string> remarks; ///< a sentence each, on what was assumed or left out

    /// What it means where the first column starts again, if the format says.
    std::string restartsCount;

    /// For a grid: the columns after the first hold one quantity, at these redshifts.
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

/// A file that is `named` *.sed is one even if nothing in it says so.
enum class SedName : std::uint8_t { No, Yes };
std::optional<TableLayout> cloudySedLayout(const TableLines& lines, SedName named);

/// For any other file: finds the delimiter and the header. Throws InputError.
TableLayout delimitedLayout(const TableLines& lines);

} // namespace ionfront
