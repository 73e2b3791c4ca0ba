#include "core/io/atomic_file.h"

#include <QDir>

#include <filesystem>

namespace ionfront {
namespace {

/// Returns whether a path is, or links to, the name of a file that the process already has open. Behind such a name
/// there may be an ordinary file, to which the shell has redirected the output.
bool namesAnOpenFile(QString path) {
    constexpr int mostLinks = 16;
    for (int link = 0; link < mostLinks; ++link) {
        const QFileInfo file(path);
        if (const QString folder = file.absolutePath(); folder == "/dev/fd" || folder == "/proc/self/fd") {
            return true;
        }
        std::error_code noLink;
        const std::filesystem::path target = std::filesystem::read_symlink(path.toStdU16String(), noLink);
        if (noLink) {
            break;
        }
        path = file.dir().filePath(QString::fromStdU16String(target.u16string()));
    }
    return false;
}

} // namespace

bool isStream(const QString& path) {
    const QFileInfo file(path);
    return file.exists() && !file.isDir() && (!file.isFile() || namesAnOpenFile(path));
}

AtomicFile::AtomicFile(const QString& path)
    : whole_(path), stream_(path), file_(isStream(path) ? static_cast<QFileDevice&>(stream_) : whole_) {
    // Output that the shell has redirected to a file must not truncate it. A pipe has no end to go to.
    const bool appends = &file_ == &stream_ && QFileInfo(path).isFile();
    check(file_.open(appends ? QIODevice::WriteOnly | QIODevice::Append : QIODevice::WriteOnly));
}

void AtomicFile::write(std::string_view bytes) {
    check(file_.write(QByteArray::fromRawData(bytes.data(), static_cast<qsizetype>(bytes.size()))) ==
          std::ssize(bytes));
}

void AtomicFile::flush() {
    check(file_.flush());
}

void AtomicFile::commit() {
    flush();
    check(&file_ == &stream_ || whole_.commit());
    stream_.close();
}

void AtomicFile::check(bool succeeded) const {
    if (!succeeded) {
        throw WriteError(file_.fileName(), file_.errorString());
    }
}

void writeFile(const QString& path, std::string_view bytes, const JobControl& control) {
    AtomicFile file(path);
    file.write(bytes);
    if (control.mayCommit()) {
        file.commit();
    }
}

} // namespace ionfront
