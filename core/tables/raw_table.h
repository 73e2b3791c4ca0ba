#pragma once

#include "core/tables/table_formats.h"

namespace ionfront {

struct RawColumn {
    std::string heading; ///< The heading, or empty if the column has none.
    std::vector<double> values;
    /// A message, with the line, about the first field that is ambiguous or not a number. `values` ends before the
    /// first field that is not a number.
    std::optional<std::string> fault;

    /// Returns whether the column merely counts the rows, from 0 or 1.
    [[nodiscard]] bool countsRows() const;
};

/// A table as it stands in a file, whatever it is a table of.
struct RawTable {
    std::vector<RawColumn> columns;
    std::vector<int> lines;           ///< The line number of each row, counting from 1.
    int headerLine = 0;               ///< The line number of the header, or 0 if there is none.
    std::string comments;             ///< The comments above the rows, joined into one text.
    std::vector<std::string> remarks; ///< Sentences that say what was assumed or left out.

    /// Returns what a message calls a column: its heading in quotes, or else its number.
    [[nodiscard]] std::string nameOf(std::size_t column) const;
};

/// Reads a table in any of the known formats. Throws an InputError that names the line.
RawTable parseRawTable(std::string_view text, SedName named = SedName::No);

} // namespace ionfront
