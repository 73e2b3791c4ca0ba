#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ionfront {

/// Builds plain CSV: commas, and decimal points in any locale.
class CsvText {
public:
    /// With twelve digits. What is missing or not finite is an empty field.
    void add(std::optional<double> number);

    /// Quoted where it has to be, and behind an apostrophe where a spreadsheet would take it for a formula.
    void addText(std::string_view text);

    void endRow() { text_.back() = '\n'; }

    /// The rows since the last call.
    std::string take();

private:
    std::string text_;
};

} // namespace ionfront
