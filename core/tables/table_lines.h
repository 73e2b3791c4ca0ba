#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ionfront {

/// It points into the file's text.
struct TableLine {
    int number = 0;
    std::string_view text;

    [[nodiscard]] std::string place() const { return "line " + std::to_string(number) + ": "; }
};

/// A file's lines, without the empty ones.
struct TableLines {
    std::vector<TableLine> rows;     ///< one goes on over a line break within quotes
    std::vector<TableLine> comments; ///< the first thousand, without their marks
    std::vector<TableLine> rules;    ///< of dashes; the first thousand

    /// Throws InputError.
    static TableLines of(std::string_view text);

    [[nodiscard]] std::vector<TableLine> rowsAfter(int number) const;
};

} // namespace ionfront
