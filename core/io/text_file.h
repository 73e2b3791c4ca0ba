#pragma once

#include <QString>

#include <string>

namespace ionfront {

/// What becomes of text that is not Unicode.
enum class LegacyText : std::uint8_t {
    Refused,
    Windows1252, ///< for a table, in which a wrong guess can only spoil a title
};

/// Throws InputError.
QByteArray readFile(const QString& path);

/// A text file as UTF-8 with plain line ends, whether it was saved as UTF-8, UTF-16 or UTF-32. Throws InputError.
std::string readTextFile(const QString& path, LegacyText legacy = LegacyText::Refused);

} // namespace ionfront
