#pragma once

#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

/// Numbers to and from text, the same in every locale.
namespace ionfront {

struct LeadingNumber {
    double value = 0;
    std::string_view rest;
};

/// Reads the finite number that `text` starts with: 2.5, 2,5, 3e5, 1.0D-04, 1.0-100, 3x10^5 or 10^-4.
std::optional<LeadingNumber> leadingNumber(std::string_view text);

/// Whether the number that `text` starts with, like 1,500, could as well hold a thousands separator as a decimal mark.
bool couldBeGrouped(std::string_view text, char mark);

/// The shortest text that reads back as exactly this value: 0.25, 3e5.
std::string exactNumber(double value);

/// For people: 0.25, 3×10⁵, 10⁻⁴.
std::string prettyNumber(double value, int digits = 3);

double roundedToDigits(double value, int digits);

/// The difference over the larger of the two.
inline double relativeChange(double from, double to) {
    return from == to ? 0 : std::abs(to - from) / std::fmax(std::abs(from), std::abs(to));
}

} // namespace ionfront
