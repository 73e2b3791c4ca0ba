#include "core/tables/npy_format.h"

#include "core/base/input_error.h"

#include <QRegularExpression>

namespace ionfront {

namespace {

std::uint64_t bitsIn(std::string_view bytes, std::endian order) {
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        bits = bits << 8U | static_cast<unsigned char>(bytes[order == std::endian::big ? i : bytes.size() - 1 - i]);
    }
    return bits;
}

} // namespace

bool isNpy(std::string_view bytes) {
    return bytes.starts_with("\x93NUMPY");
}

/// A .npy file holds a magic string, two bytes of version, the header's length, the header as a Python dict, and then
/// the values.
NpyArray NpyArray::of(std::string_view firstBytes, std::size_t fileBytes) {
    const std::size_t headerStart = firstBytes.size() > 6 && firstBytes[6] > 1 ? 12 : 10;
    const std::size_t length =
        firstBytes.size() >= headerStart ? bitsIn(firstBytes.substr(8, headerStart - 8), std::endian::little) : 0;
    if (fileBytes < headerStart + length || firstBytes.size() < headerStart) {
        throw InputError("the .npy file ends within its header");
    }
    const QString header = QString::fromLatin1(firstBytes.substr(headerStart, std::min(length, longestHeader)));
    const QRegularExpressionMatch type = QRegularExpression(R"('descr': *'([<>|])(f[48]|[iu][1248])')").match(header);
    if (!type.hasMatch()) {
        throw InputError("the array must hold float32, float64 or whole numbers");
    }
    const QChar letter = type.captured(2).front();
    NpyArray array{.firstAxisFastest = header.contains(QRegularExpression("'fortran_order': *True")),
                   .start = headerStart + length,
                   .kind = letter == 'f'   ? Kind::Floating
                           : letter == 'i' ? Kind::Signed
                                           : Kind::Unsigned,
                   .valueBytes = type.captured(2).sliced(1).toULong(),
                   .order = type.captured(1) == ">" ? std::endian::big : std::endian::little};
    const QString shape = QRegularExpression(R"('shape': *\(((?:\d{1,15}L?,? *){1,32})\))").match(header).captured(1);
    auto bytes = static_cast<double>(array.valueBytes);
    QStringList sides;
    for (const QRegularExpressionMatch& side : QRegularExpression(R"(\d+)").globalMatch(shape)) {
        sides << side.captured();
        bytes *= static_cast<double>(array.shape.emplace_back(side.captured().toULongLong()));
    }
    if (!sides.empty() && bytes > static_cast<double>(fileBytes - array.start)) {
        throw InputError("the .npy file ends before its " + sides.join(" × ").toStdString() + " values do");
    }
    return array;
}

double NpyArray::valueAt(std::string_view values, std::size_t index) const {
    const std::uint64_t bits = bitsIn(values.substr(index * valueBytes, valueBytes), order);
    if (kind == Kind::Floating) {
        return valueBytes == 8 ? std::bit_cast<double>(bits) : std::bit_cast<float>(static_cast<std::uint32_t>(bits));
    }
    const std::size_t spare = 64 - 8 * valueBytes;
    return kind == Kind::Signed ? static_cast<double>(static_cast<std::int64_t>(bits << spare) >> spare)
                                : static_cast<double>(bits);
}

} // namespace ionfront
