#pragma once

#include <QString>

#include <string>

namespace ionfront {

/// What becomes of text that is not Unicode.
enum class LegacyText : std::uint8_t {
    LeftAsItIs, ///< for a parser that will name the line
    Windows1252,
};

/// A text file as UTF-8 with plain line ends, whether it was saved as UTF-8, UTF-16 or UTF-32. Throws InputError.
std::string readTextFile(const QString& path, LegacyText legacy = LegacyText::LeftAsItIs);

} // namespace ionfront
