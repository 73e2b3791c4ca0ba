#pragma once

#include <QString>

#include <string>

namespace ionfront {

/// Says how text that is not Unicode is treated.
enum class LegacyText : std::uint8_t {
    Refused,
    /// The text is read as Windows-1252. That suits a table, where a wrong guess can only spoil a title.
    Windows1252,
};

/// Returns a file's bytes. Throws InputError if it cannot be read or is too large.
QByteArray readFile(const QString& path);

/// Returns a text file as UTF-8 with Unix line ends, whether it was saved as UTF-8, UTF-16 or UTF-32. Throws
/// InputError.
std::string readTextFile(const QString& path, LegacyText legacy = LegacyText::Refused);

} // namespace ionfront
