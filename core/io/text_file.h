#pragma once

#include <QString>

#include <string>

namespace ionfront {

/// A text file as UTF-8 with plain line ends, whether it was saved as UTF-8, UTF-16 or UTF-32. Throws InputError.
std::string readTextFile(const QString& path);

} // namespace ionfront
