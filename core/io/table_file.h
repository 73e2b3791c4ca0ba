#pragma once

#include "core/base/matrix.h"
#include "core/tables/table_import.h"

#include <QString>

namespace ionfront {

/// Reads a table file without interpreting its columns. Throws an InputError that names the file.
RawTable readRawTable(const QString& path);

/// Reads and converts a table without asking the user, so any doubt about its meaning is an error. Adds an account of
/// what was read to `notices`.
ImportedTable importTable(const QString& path, TableKind kind, std::vector<std::string>& notices,
                          const TableChoices& choices = {});

/// Reads a matrix from a text or .npy file, and adds an account of it to `notices`. Throws an InputError that names the
/// file.
Matrix importMatrix(const QString& path, std::vector<std::string>& notices);

} // namespace ionfront
