#pragma once

#include "core/simulations/catalogue_columns.h"
#include "core/simulations/cube_import.h"

/// These functions read a simulation's files. They leave doubts to the caller, and throw an InputError that names the
/// file.
namespace ionfront {

ImportedCube readCube(const FileReference& file, CubeRequest request = {}, const JobControl& control = {});

SourceList readSourceList(const FileReference& file, const JobControl& control = {});

enum class FileContent : std::uint8_t {
    Table,
    Plane,
    Cube,
    Sources,
    Columns, ///< Four or more columns without names may be a table or a list of sources.
};

/// Tells what a file that the user has dropped is likely to hold.
FileContent contentOf(const QString& path, const JobControl& control = {});

} // namespace ionfront
