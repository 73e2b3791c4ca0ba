#include "core/io/text_file.h"

#include "core/scenario/input_error.h"
#include "core/scenario/limits.h"
#include "core/scenario/text.h"

#include <QFile>
#include <QStringDecoder>

namespace ionfront {

std::string readTextFile(const QString& path) {
    constexpr auto mostBytes = static_cast<qint64>(limits::fileMebibytes) * 1024 * 1024;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError("cannot be read: " + file.errorString().toStdString());
    }
    QByteArray bytes;
    bool tooLarge = file.size() > mostBytes;
    for (QByteArray chunk; !tooLarge && !(chunk = file.read(1 << 20)).isEmpty();) { // a pipe has no size
        tooLarge = bytes.append(chunk).size() > mostBytes;
    }
    if (tooLarge) {
        throw InputError("is larger than the limit of " + std::to_string(limits::fileMebibytes) + " MiB");
    }
    const auto encoding = QStringConverter::encodingForData(bytes).value_or(QStringConverter::Utf8);
    if (encoding != QStringConverter::Utf8) {
        bytes = QString(QStringDecoder(encoding)(bytes)).toUtf8();
    } else if (bytes.startsWith("\xEF\xBB\xBF")) {
        bytes.remove(0, 3);
    }
    if (bytes.trimmed().isEmpty()) {
        throw InputError("is empty");
    }
    if (bytes.contains('\0')) {
        throw InputError("is not text, or is UTF-16 without a byte-order mark; save it as UTF-8");
    }
    return replaced(replaced(bytes.toStdString(), "\r\n", "\n"), "\r", "\n");
}

} // namespace ionfront
