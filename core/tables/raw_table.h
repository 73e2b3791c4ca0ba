#pragma once

#include "core/tables/table_formats.h"

#include <span>

namespace ionfront {

struct RawColumn {
    std::string heading;        ///< The heading, or empty if the column has none.
    std::vector<double> values; ///< A value that the file declares to be missing is NaN.
    /// A message, with the line, about the first field that is ambiguous or not a number. `values` ends before the
    /// first field that is not a number.
    std::optional<std::string> fault;

    /// Returns whether the column merely counts the rows, from 0 or 1.
    [[nodiscard]] bool countsRows() const;
};

enum class TableStorage : std::uint8_t { Text, Binary };

/// A table as it stands in a file, whatever it is a table of.
struct RawTable {
    std::vector<RawColumn> columns;
    std::vector<int> lines;                    ///< The line number of each row, counting from 1.
    int headerLine = 0;                        ///< The line number of the header, or 0 if there is none.
    std::string comments;                      ///< The comments above the rows, joined into one text.
    std::vector<std::string> remarks;          ///< Sentences that say what was assumed or left out.
    TableStorage storage = TableStorage::Text; ///< A binary table has rows in place of lines, and its header is at 1.
    bool beginsWithCount = false;              ///< The line above the rows gives their number.

    /// These return the start of a message about a row or the header, such as "line 3: ".
    [[nodiscard]] std::string placeOf(std::size_t row) const;
    [[nodiscard]] std::string placeOfHeader() const;

    /// Returns the table without the rows that lack a value in one of these columns, and with a remark that names them.
    /// Returns nothing if there are none. Throws InputError if no row is left.
    [[nodiscard]] std::optional<RawTable> withoutGapsIn(std::span<const std::size_t> used) const;

    /// Returns what a message calls a column: its heading in quotes, or else its number.
    [[nodiscard]] std::string nameOf(std::size_t column) const;
};

/// Reads a table in any of the known formats. Throws an InputError that names the line.
RawTable parseRawTable(std::string_view text, SedName named = SedName::No);

} // namespace ionfront
