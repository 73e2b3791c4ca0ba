#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ionfront {

/// One line of a table file. Its text points into the file's text, which must outlive it.
struct TableLine {
    int number = 0;
    std::string_view text;

    [[nodiscard]] std::string place() const { return "line " + std::to_string(number) + ": "; }
};

/// Holds a file's lines, sorted by kind and without the empty ones.
struct TableLines {
    /// The rows of data and headings. A row continues past a line break within quotes.
    std::vector<TableLine> rows;
    std::vector<TableLine> comments; ///< The first thousand comments, without their leading marks.
    std::vector<TableLine> rules;    ///< The first thousand rules of dashes.
    std::vector<int> commentedRows;  ///< The numbers of the comments that begin as a row of data does.

    /// Splits a file's text into lines. Throws InputError if a line is too long or there are too many.
    static TableLines of(std::string_view text);

    [[nodiscard]] std::vector<TableLine> rowsAfter(int number) const;
};

} // namespace ionfront
