#pragma once

#include "core/arrays/array_file.h"

#include <QTemporaryFile>

#include <memory>

namespace ionfront {

enum class FileFormat : std::uint8_t { Text, Npy, Npz, Hdf5, Fits, Raw, Gzip };

/// A user's file of any format, which is known by its first bytes and not by its name. One that is packed with gzip is
/// unpacked into a temporary file.
class DataFile {
public:
    /// Throws InputError if the file cannot be read, or is of a kind that is not read, such as a workbook.
    DataFile(const QString& path, const JobControl& control);

    [[nodiscard]] FileFormat format() const { return format_; }
    [[nodiscard]] bool isText() const { return format_ == FileFormat::Text; }

    /// Returns the path that the user gave.
    [[nodiscard]] const QString& path() const { return path_; }

    /// Returns the path of the unpacked bytes.
    [[nodiscard]] QString plainPath() const { return unpacked_.isOpen() ? unpacked_.fileName() : path_; }

    /// Returns whether the name ends in this suffix, or in that and .gz.
    [[nodiscard]] bool hasSuffix(const QString& suffix) const;

    /// Returns the arrays of a file that is not text.
    [[nodiscard]] ArrayFile& arrays() const { return *arrays_; }

private:
    void unpack(const JobControl& control);

    QString path_;
    QTemporaryFile unpacked_;
    FileFormat format_;
    std::unique_ptr<ArrayFile> arrays_;
};

} // namespace ionfront
