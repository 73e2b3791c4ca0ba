#pragma once

#include "core/base/job_control.h"

#include <QFile>
#include <QSaveFile>

#include <stdexcept>
#include <string_view>

namespace ionfront {

class WriteError : public std::runtime_error {
public:
    WriteError(const QString& path, const QString& cause)
        : std::runtime_error(("cannot write " + path + ": " + cause).toStdString()) {}
};

/// Returns whether a path leads to a pipe, a device or the process's own output, which must never be replaced.
bool isStream(const QString& path);

/// Writes a file that replaces the old one only once it is whole. A stream gets the bytes as they come. Throws
/// WriteError.
class AtomicFile {
public:
    explicit AtomicFile(const QString& path);

    void write(std::string_view bytes);

    /// Hands all bytes to the system, so that a full disk shows before any of several files is replaced.
    void flush();
    void commit();

private:
    void check(bool succeeded) const;

    QSaveFile whole_;
    QFile stream_;
    QFileDevice& file_; ///< This is whichever of the two is in use.
};

/// Writes a whole file, but leaves the old one if the job is cancelled.
void writeFile(const QString& path, std::string_view bytes, const JobControl& control = {});

} // namespace ionfront
