#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// These functions cut the lines of a table into fields.
namespace ionfront {

/// The characters that may separate fields. The space stands for any run of blanks.
inline constexpr std::string_view delimiters = "\t;,| ";

/// Returns a line's fields, trimmed and unquoted, without any comment at the end. The fields point into the line.
std::vector<std::string_view> fieldsOfLine(std::string_view line, char delimiter);

/// Returns the text after #, %, ! or //, if the line starts with one of them.
std::optional<std::string_view> commentOf(std::string_view line);

/// Returns whether a text begins with what a spreadsheet shows for a failed formula, such as #N/A.
bool isSpreadsheetError(std::string_view text);

/// Returns whether a text begins with two numbers, as a row of data does.
bool startsWithNumbers(std::string_view text);

/// Returns the sentence that says which lines or rows were passed over, and as what.
std::string passedOver(const std::vector<int>& numbers, std::string_view noun, std::string_view reason);

/// Returns whether a line holds no more than delimiters, empty quotes or a rule of dashes.
bool isEmptyRow(std::string_view line);

/// Returns the field's value, if it is a number and nothing else.
std::optional<double> numberInField(std::string_view field);

/// Splits a header whose names are separated by blanks, into `wanted` names if it can. A unit may stand apart from its
/// name, as in "x (kpc)  log n".
std::vector<std::string> spacedNames(std::string_view line, std::size_t wanted);

} // namespace ionfront
