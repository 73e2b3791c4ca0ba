#pragma once

#include <string>
#include <string_view>
#include <vector>

/// Small operations on UTF-8 text that depend on no locale.
namespace ionfront {

std::string_view trimmed(std::string_view text);
std::string lowerCase(std::string_view text);
std::string replaced(std::string text, std::string_view from, std::string_view to);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// The two trimmed sides of "KEY=VALUE". Throws InputError.
std::pair<std::string_view, std::string_view> keyAndValue(std::string_view setting);

/// The user's words for a message: in quotation marks, and cut short if they are long.
std::string inQuotes(std::string_view text);

/// The candidate that is the fewest edits from a misspelt word.
std::string nearestWord(std::string_view word, const std::vector<std::string>& candidates);

/// "-12" as "⁻¹²".
std::string superscript(std::string_view digits);

/// Typeset mathematics as it is typed: "2×10⁻³" becomes "2x10^-3".
std::string asTyped(std::string_view text);

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

constexpr bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

} // namespace ionfront
