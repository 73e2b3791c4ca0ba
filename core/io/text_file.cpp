#include "core/io/text_file.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/text.h"

#include <QFile>
#include <QStringDecoder>

#include <algorithm>
#include <array>

namespace ionfront {

namespace {

/// Returns the encoding that the byte-order mark names. Without a mark, UTF-16 is recognised by the zero byte beside
/// every ASCII letter.
QStringConverter::Encoding encodingOf(const QByteArray& bytes) {
    std::array<qsizetype, 2> zeros{};
    const qsizetype pairs = std::min<qsizetype>(bytes.size(), 200) / 2;
    for (qsizetype i = 0; i < 2 * pairs; ++i) {
        zeros.at(i % 2) += bytes[i] == 0 ? 1 : 0;
    }
    const bool wide = 2 * std::ranges::max(zeros) > pairs && std::ranges::min(zeros) == 0;
    return QStringConverter::encodingForData(bytes).value_or(!wide          ? QStringConverter::Utf8
                                                             : zeros[0] > 0 ? QStringConverter::Utf16BE
                                                                            : QStringConverter::Utf16LE);
}

/// Converts Windows-1252 to UTF-8. That encoding is Latin-1, except for the characters from 0x80 to 0x9F.
QByteArray fromWindows1252(const QByteArray& bytes) {
    constexpr QStringView extra = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& c : text) {
        c = c.unicode() >= 0x80 && c.unicode() < 0xA0 ? extra[c.unicode() - 0x80] : c;
    }
    return text.toUtf8();
}

} // namespace

QByteArray readFile(const QString& path) {
    constexpr auto mostBytes = static_cast<qint64>(limits::fileMebibytes) * 1024 * 1024;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError("cannot be read: " + file.errorString().toStdString());
    }
    QByteArray bytes;
    bool tooLarge = file.size() > mostBytes;
    // The file is read in chunks, because a pipe does not tell its size in advance.
    for (QByteArray chunk; !tooLarge && !(chunk = file.read(1 << 20)).isEmpty();) {
        tooLarge = bytes.append(chunk).size() > mostBytes;
    }
    if (tooLarge) {
        throw InputError("is larger than the limit of " + std::to_string(limits::fileMebibytes) + " MiB");
    }
    return bytes;
}

std::string readTextFile(const QString& path, LegacyText legacy) {
    QByteArray bytes = readFile(path);
    const auto encoding = encodingOf(bytes);
    if (encoding != QStringConverter::Utf8) {
        bytes = QString(QStringDecoder(encoding)(bytes)).toUtf8();
    } else if (bytes.startsWith("\xEF\xBB\xBF")) {
        bytes.remove(0, 3);
    } else if (legacy == LegacyText::Windows1252 && !bytes.isValidUtf8()) {
        bytes = fromWindows1252(bytes);
    }
    if (bytes.trimmed().isEmpty()) {
        throw InputError("is empty");
    }
    if (bytes.contains('\0')) {
        throw InputError("is not text; save it as CSV or plain text");
    }
    std::string text = replaced(replaced(bytes.toStdString(), "\r\n", "\n"), "\r", "\n");
    if (legacy == LegacyText::Refused && !bytes.isValidUtf8()) {
        const std::vector<std::string_view> lines = split(text, '\n');
        const auto line =
            std::ranges::find_if(lines, [](std::string_view each) { return !QByteArrayView(each).isValidUtf8(); });
        throw InputError("line " + std::to_string(line - lines.begin() + 1) +
                         ": the text is not UTF-8; save the file as UTF-8");
    }
    return text;
}

} // namespace ionfront
