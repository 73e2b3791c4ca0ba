#pragma once

#include "core/arrays/array_file.h"

#include <QString>

#include <memory>

namespace ionfront {

/// Opens a FITS file, whose images and columns are its arrays, and whose keywords are their attributes. The path is
/// taken literally, and never as a URL or a filter. Throws InputError.
std::unique_ptr<ArrayFile> openFits(const QString& path);

} // namespace ionfront
