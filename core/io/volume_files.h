#pragma once

#include "core/base/cube.h"
#include "core/base/source_catalogue.h"

#include <vector>

namespace ionfront {

/// Reads a cube of densities from a .npy file, indexed [x, y, z]. Its choices may give a `unit`. Adds an account of it
/// to `notices`. Throws an InputError that names the file.
Cube importCube(const FileReference& file, std::vector<std::string>& notices);

/// Reads a table of point sources with the columns x, y, z and a rate. Adds an account of it to `notices`. Throws an
/// InputError that names the file.
SourceCatalogue importCatalogue(const FileReference& file, std::vector<std::string>& notices);

} // namespace ionfront
