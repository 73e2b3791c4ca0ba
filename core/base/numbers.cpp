#include "core/base/numbers.h"

#include "core/base/text.h"

#include <fast_float/fast_float.h>

#include <array>
#include <charconv>
#include <cmath>

namespace ionfront {
namespace {

std::string_view takeDigits(std::string_view& text) {
    std::size_t count = 0;
    while (count < text.size() && isDigit(text[count])) {
        ++count;
    }
    const std::string_view digits = text.substr(0, count);
    text.remove_prefix(count);
    return digits;
}

bool takeOneOf(std::string_view& text, std::string_view characters) {
    const bool found = !text.empty() && characters.find(text[0]) != std::string_view::npos;
    text.remove_prefix(found ? 1 : 0);
    return found;
}

std::string takeSign(std::string_view& text) {
    const bool negative = text.starts_with('-');
    takeOneOf(text, "+-");
    return negative ? "-" : "";
}

/// Reads the signed digits at the start of `afterMarker`, returns them as an exponent such as "e-4", and sets `text` to
/// what follows them. Without digits it returns an empty text and leaves `text` alone.
std::string takePower(std::string_view& text, std::string_view afterMarker) {
    const std::string sign = takeSign(afterMarker);
    const std::string_view digits = takeDigits(afterMarker);
    if (digits.empty()) {
        return "";
    }
    text = afterMarker;
    return "e" + sign + std::string(digits);
}

std::string takeExponent(std::string_view& text, bool hasPoint) {
    std::string_view rest = text;
    if (takeOneOf(rest, "eEdD")) {
        return takePower(text, rest);
    }
    // Fortran drops the letter to make room for a third digit, as in 1.0-100.
    if (takeOneOf(rest, "+-")) {
        return hasPoint && takeDigits(rest).size() == 3 ? takePower(text, text) : "";
    }
    rest = trimmed(text);
    if (takeOneOf(rest, "x*") && trimmed(rest).starts_with("10^")) {
        return takePower(text, trimmed(rest).substr(3));
    }
    return "";
}

struct Scientific {
    std::string mantissa;
    int exponent = 0;
};

Scientific scientific(double value) {
    std::array<char, 32> buffer{};
    const std::string text(
        buffer.data(),
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::scientific).ptr);
    const std::size_t e = text.find('e');
    return {text.substr(0, e), std::stoi(text.substr(e + 1))};
}

std::string fixed(double value) {
    std::array<char, 48> buffer{};
    return {buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::fixed).ptr};
}

bool readsBetterFixed(double value) {
    return value == 0 || (std::abs(value) >= 0.01 && std::abs(value) < 1e4);
}

} // namespace

std::optional<LeadingNumber> leadingNumber(std::string_view text) {
    std::string plain = takeSign(text);
    if (text.starts_with("10^")) {
        const std::string power = takePower(text, text.substr(3));
        plain += power.empty() ? "" : "1" + power;
    } else {
        plain += takeDigits(text);
        const bool hasPoint = takeOneOf(text, ".,");
        plain.append(".").append(hasPoint ? takeDigits(text) : "");
        plain += takeExponent(text, hasPoint);
    }
    double value = 0;
    const char* const end = plain.data() + plain.size();
    // fast_float is used because libc++ has no std::from_chars for doubles.
    const auto [stop, error] = fast_float::from_chars(plain.data(), end, value);
    const bool underflows = value == 0 && plain.find_first_of("123456789") < plain.find('e');
    if (error != std::errc() || stop != end || !std::isfinite(value) || underflows) {
        return std::nullopt;
    }
    return LeadingNumber{value, text};
}

bool couldBeGrouped(std::string_view text, char mark) {
    takeSign(text);
    const std::string_view whole = takeDigits(text);
    if (whole.empty() || whole.size() > 3 || whole[0] == '0' || !takeOneOf(text, {&mark, 1})) {
        return false;
    }
    return takeDigits(text).size() == 3 && takeExponent(text, true).empty();
}

std::string exactNumber(double value) {
    if (readsBetterFixed(value) || !std::isfinite(value)) {
        return fixed(value);
    }
    const Scientific parts = scientific(value);
    return parts.mantissa + "e" + std::to_string(parts.exponent);
}

std::string prettyNumber(double value, int digits) {
    if (!std::isfinite(value)) {
        return std::isnan(value) ? "–" : "∞";
    }
    const std::string sign = value < 0 ? "−" : "";
    const double size = roundedToDigits(std::abs(value), digits);
    if (readsBetterFixed(size)) {
        return sign + fixed(size);
    }
    const Scientific parts = scientific(size);
    return sign + (parts.mantissa == "1" ? "" : parts.mantissa + "×") + "10" +
           superscript(std::to_string(parts.exponent));
}

double roundedToDigits(double value, int digits) {
    std::array<char, 40> buffer{};
    const char* const end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::scientific, digits - 1)
            .ptr;
    fast_float::from_chars(buffer.data(), end, value);
    return value;
}

} // namespace ionfront
