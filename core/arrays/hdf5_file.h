#pragma once

#include "core/arrays/array_file.h"

#include <QString>

#include <memory>

namespace ionfront {

/// Opens an HDF5 file. No link is followed, and no dataset is read whose values lie in other files. Throws InputError.
std::unique_ptr<ArrayFile> openHdf5(const QString& path);

} // namespace ionfront
