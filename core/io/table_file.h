#pragma once

#include "core/base/matrix.h"
#include "core/tables/table_import.h"

#include <QString>

namespace ionfront {

/// Throws InputError, naming the file.
RawTable readRawTable(const QString& path);

/// Reads and converts a table without asking the user, so a doubt is an error. Adds its account to `notices`.
Table importTable(const QString& path, TableKind kind, std::vector<std::string>& notices,
                  const TableChoices& choices = {});

/// From text or .npy. Throws InputError, naming the file. Adds its account to `notices`.
Matrix importMatrix(const QString& path, std::vector<std::string>& notices);

} // namespace ionfront
