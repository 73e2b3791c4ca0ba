#pragma once

#include "core/arrays/data_file.h"
#include "core/base/input_error.h"
#include "core/tables/matrix_formats.h"
#include "core/tables/table_import.h"

namespace ionfront {

/// Calls `read`, and puts the file's path before the message of an InputError.
template <class Read>
auto namingFile(const QString& path, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

/// Throws InputError for a folder, a pipe or a device, since the reading could wait for ever.
void requirePlainFile(const QString& path);

/// These read a table or a plane from a file of any format, without interpreting a table's columns. They throw
/// InputError.
RawTable rawTableIn(const DataFile& file, Inquiry& inquiry, const JobControl& control);
ImportedPlane planeIn(const DataFile& file, Inquiry& inquiry, const JobControl& control);

/// The entries that say how a table or a plane is read.
const std::vector<Entry>& tableEntries();
const std::vector<Entry>& planeEntries();

/// Reads and converts a table without asking the user, so any doubt about its meaning is an error. Adds an account of
/// what was read to `notices`. Throws an InputError that names the file.
ImportedTable importTable(const QString& path, TableKind kind, std::vector<std::string>& notices,
                          const TableChoices& choices = {}, const JobControl& control = {});

/// Returns the notice of what was read from a file.
std::string noticeOfFile(const QString& path, const std::string& account);

} // namespace ionfront
