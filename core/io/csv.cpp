#include "core/io/csv.h"

#include "core/base/text.h"

#include <array>
#include <charconv>
#include <cmath>
#include <utility>

namespace ionfront {

void CsvText::add(std::optional<double> number) {
    std::array<char, 32> digits{};
    if (number && std::isfinite(*number)) {
        text_.append(
            digits.data(),
            std::to_chars(digits.data(), digits.data() + digits.size(), *number, std::chars_format::general, 12).ptr);
    }
    text_ += ',';
}

void CsvText::addText(std::string_view text) {
    const std::string inert = (text.find_first_of("=+-@\t\r") == 0 ? "'" : "") + std::string(text);
    const bool quoted = text.find_first_of(",\"\r\n") != std::string_view::npos;
    text_ += (quoted ? '"' + replaced(inert, "\"", "\"\"") + '"' : inert) + ',';
}

std::string CsvText::take() {
    return std::exchange(text_, {});
}

} // namespace ionfront
