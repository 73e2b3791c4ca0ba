#pragma once

#include <string>
#include <string_view>
#include <vector>

/// Small operations on UTF-8 text that depend on no locale.
namespace ionfront {

std::string_view trimmed(std::string_view text);
std::string lowerCase(std::string_view text);

/// Returns a label with a small first letter, unless it begins with a name such as "Lyman" or "UV".
std::string withinASentence(std::string_view label);
std::string replaced(std::string text, std::string_view from, std::string_view to);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// Returns the two trimmed sides of "KEY=VALUE". Throws InputError if there is no equals sign.
std::pair<std::string_view, std::string_view> keyAndValue(std::string_view setting);

/// Returns the user's words in quotation marks for a message, cut short if they are long.
std::string inQuotes(std::string_view text);

/// Returns the candidate with the smallest Levenshtein distance from a misspelt word.
std::string nearestWord(std::string_view word, const std::vector<std::string>& candidates);

/// Returns digits and signs as superscripts, so that "-12" becomes "⁻¹²".
std::string superscript(std::string_view digits);

/// Returns typeset mathematics as it would be typed, so that "2×10⁻³" becomes "2x10^-3".
std::string asTyped(std::string_view text);

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

constexpr bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

} // namespace ionfront
