#pragma once

#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

/// These functions convert numbers to and from text, in the same way in every locale.
namespace ionfront {

struct LeadingNumber {
    double value = 0;
    std::string_view rest;
};

/// Reads the finite number that `text` starts with: 2.5, 2,5, 3e5, 1.0D-04, 1.0-100, 3x10^5 or 10^-4.
std::optional<LeadingNumber> leadingNumber(std::string_view text);

/// Returns whether `mark` could be either a thousands separator or a decimal mark in the number that `text` starts
/// with, as in 1,500.
bool couldBeGrouped(std::string_view text, char mark);

/// Returns the shortest text that reads back as exactly this value, such as 0.25 or 3e5.
std::string exactNumber(double value);

/// Returns a number rounded and typeset for display, such as 0.25, 3×10⁵ or 10⁻⁴.
std::string prettyNumber(double value, int digits = 3);

double roundedToDigits(double value, int digits);

/// Returns the size of the difference between two numbers, divided by the larger of their sizes.
inline double relativeChange(double from, double to) {
    return from == to ? 0 : std::abs(to - from) / std::fmax(std::abs(from), std::abs(to));
}

} // namespace ionfront
