#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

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
    std::vector<int> lines; ///< of each row, from 1
    int headerLine = 0;     ///< or 0
};

/// Finds the delimiter and the header. Every line from the first row on is a row, a comment or empty.
/// Throws InputError, naming the line.
RawTable parseRawTable(std::string_view text);

} // namespace ionfront
