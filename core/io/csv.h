#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ionfront {

/// Builds plain CSV text, with commas between fields and decimal points in any locale.
class CsvText {
public:
    /// Adds a number with twelve digits. A number that is missing or not finite becomes an empty field.
    void add(std::optional<double> number);

    /// Adds a text, in quotes if it needs them. It gets a leading apostrophe if a spreadsheet would take it for a
    /// formula.
    void addText(std::string_view text);

    void endRow() { text_.back() = '\n'; }

    /// Returns the rows that were added since the last call, and forgets them.
    std::string take();

private:
    std::string text_;
};

} // namespace ionfront
