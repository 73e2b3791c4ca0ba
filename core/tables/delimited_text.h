#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Lines of a table, cut into fields.
namespace ionfront {

/// A space stands for any run of blanks.
inline constexpr std::string_view delimiters = "\t;,| ";

/// Trimmed and unquoted, without a comment at the end of the line. The fields point into the line.
std::vector<std::string_view> fieldsOfLine(std::string_view line, char delimiter);

/// The text behind #, %, ! or //, if the line starts with one.
std::optional<std::string_view> commentOf(std::string_view line);

/// Whether a line holds no more than delimiters, empty quotes or a rule of dashes.
bool isEmptyRow(std::string_view line);

/// The field's value, if it is a number and nothing else.
std::optional<double> numberInField(std::string_view field);

/// The names in a header that is set off by blanks, where a unit may stand apart from its name: "x (kpc)  log n".
std::vector<std::string> spacedNames(std::string_view line, std::size_t wanted);

} // namespace ionfront
