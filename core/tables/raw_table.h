#pragma once

#include "core/tables/table_formats.h"

namespace ionfront {

struct RawColumn {
    std::string heading; ///< empty if it has none
    std::vector<double> values;
    std::optional<std::string> fault; ///< the first field that is no number, with its line; `values` ends before it

    /// Whether it counts the rows from 0 or 1.
    [[nodiscard]] bool countsRows() const;
};

/// A table as it stands in a file, whatever it is a table of.
struct RawTable {
    std::vector<RawColumn> columns;
    std::vector<int> lines;           ///< of each row, from 1
    int headerLine = 0;               ///< or 0
    std::string comments;             ///< above the rows, run together
    std::vector<std::string> remarks; ///< a sentence each, on what was assumed or left out

    /// For a message: its heading in quotes, or its number.
    [[nodiscard]] std::string nameOf(std::size_t column) const;
};

/// In any of the formats. Throws InputError, naming the line.
RawTable parseRawTable(std::string_view text, SedName named = SedName::No);

} // namespace ionfront
