#pragma once

#include "core/arrays/array_file.h"

#include <QString>

#include <memory>

/// These functions open the files whose values simply follow each other. They throw InputError.
namespace ionfront {

std::unique_ptr<ArrayFile> openNpy(const QString& path);

/// Opens NumPy's archive of .npy files. Nothing is unpacked but the values that are read.
std::unique_ptr<ArrayFile> openNpz(const QString& path);

/// Opens a cube that has C²-Ray's header of three sides, or no header at all. The array's name tells which it is.
std::unique_ptr<ArrayFile> openRawCube(const QString& path);

inline constexpr std::string_view c2rayCubeName = "C²-Ray's cube";
inline constexpr std::string_view bareCubeName = "a bare cube";

} // namespace ionfront
