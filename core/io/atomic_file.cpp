#include "core/io/atomic_file.h"

namespace ionfront {

AtomicFile::AtomicFile(const QString& path) : file_(path) {
    check(file_.open(QIODevice::WriteOnly));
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
    check(file_.commit());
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
