#include "core/arrays/npy_format.h"

#include "core/base/input_error.h"

#include <QRegularExpression>

#include <array>
#include <cstring>

namespace ionfront {
namespace {

template <class Number>
void decodeAs(const char* first, std::size_t stride, std::endian order, std::span<double> values) {
    for (std::size_t i = 0; i < values.size(); ++i) {
        std::array<char, sizeof(Number)> bytes{};
        std::memcpy(bytes.data(), first + i * stride, sizeof(Number));
        if (order != std::endian::native) {
            std::ranges::reverse(bytes);
        }
        values[i] = static_cast<double>(std::bit_cast<Number>(bytes));
    }
}

template <class Signed>
void decodeWhole(const NumberType& type, const char* first, std::size_t stride, std::span<double> values) {
    type.kind == NumberType::Kind::Signed ? decodeAs<Signed>(first, stride, type.order, values)
                                          : decodeAs<std::make_unsigned_t<Signed>>(first, stride, type.order, values);
}

/// Returns the type that a text such as "<f4" names, or nothing if that is no plain number.
std::optional<NumberType> npyType(const QString& text) {
    static const QRegularExpression numeric("^[<>|=](f[48]|[iu][1248])$");
    if (!text.contains(numeric)) {
        return std::nullopt;
    }
    using enum NumberType::Kind;
    return NumberType{text[1] == 'f'   ? Floating
                      : text[1] == 'i' ? Signed
                                       : Unsigned,
                      text.sliced(2).toULong(), text[0] == '>' ? std::endian::big : std::endian::little};
}

/// Returns the numeric fields that a header's `descr` lists, with their places in a record. A field of three values,
/// such as a position, gives three arrays.
std::vector<PackedArray> npyFields(const QString& header) {
    static const QRegularExpression plain(R"('descr': *'([^']*)')");
    static const QRegularExpression list(R"('descr': *\[([^\]\[]*)\])");
    static const QRegularExpression field(R"(\('([^']*)', *'(.([a-zA-Z])(\d{1,4}))'(?:, *\((\d{1,3}),\))?\),? *)");
    if (header.contains("'|O")) {
        throw InputError("the array holds Python objects, which are never unpickled; save it as float32 or float64");
    }
    if (const std::optional<NumberType> type = npyType(plain.match(header).captured(1))) {
        return {{.type = *type, .stride = type->bytes}};
    }
    const QString described = list.match(header).captured(1);
    std::vector<PackedArray> fields;
    std::size_t offset = 0;
    for (const QRegularExpressionMatch& match : field.globalMatch(described)) {
        const std::size_t bytes = match.captured(4).toULong() * (match.captured(3) == "U" ? 4 : 1);
        const std::size_t count = match.hasCaptured(5) ? match.captured(5).toULong() : 1;
        const std::optional<NumberType> type = npyType(match.captured(2));
        for (std::size_t i = 0; type && (count == 1 || count == 3) && i < count; ++i) {
            const std::string suffix = count == 1 ? "" : std::string("_") + "xyz"[i];
            fields.push_back({{match.captured(1).toStdString() + suffix}, *type, offset + i * bytes});
        }
        offset += count * bytes;
    }
    if (fields.empty() || !QString(described).remove(field).isEmpty()) {
        throw InputError("the array must hold float32, float64 or whole numbers");
    }
    std::ranges::for_each(fields, [offset](PackedArray& each) { each.stride = offset; });
    return fields;
}

} // namespace

void NumberType::decode(const char* first, std::size_t stride, std::span<double> values) const {
    if (kind == Kind::Floating) {
        (bytes == 8 ? decodeAs<double> : decodeAs<float>)(first, stride, order, values);
    } else {
        (bytes == 1   ? decodeWhole<std::int8_t>
         : bytes == 2 ? decodeWhole<std::int16_t>
         : bytes == 4 ? decodeWhole<std::int32_t>
                      : decodeWhole<std::int64_t>)(*this, first, stride, values);
    }
}

/// A .npy file holds a magic string, two bytes of version, the header's length, the header as a Python dict, and then
/// the values.
std::vector<PackedArray> arraysInNpy(std::string_view firstBytes, std::uint64_t fileBytes) {
    const std::size_t headerStart = firstBytes.size() > 6 && firstBytes[6] > 1 ? 12 : 10;
    double written = 0;
    if (firstBytes.size() >= headerStart) {
        NumberType{NumberType::Kind::Unsigned, headerStart - 8}.decode(&firstBytes[8], 0, {&written, 1});
    }
    const std::uint64_t start = headerStart + static_cast<std::uint64_t>(written);
    if (fileBytes < start || firstBytes.size() < headerStart) {
        throw InputError("the .npy file ends within its header");
    }
    const QString header = QString::fromUtf8(firstBytes.substr(headerStart, start - headerStart));
    static const QRegularExpression sides(R"('shape': *\(((?:\d{1,15}L?(?:, *|(?=\)))){0,32})\))");
    static const QRegularExpression digits(R"(\d+)");
    static const QRegularExpression fortran("'fortran_order': *True");
    std::vector<PackedArray> fields = npyFields(header);
    const QRegularExpressionMatch match = sides.match(header);
    if (!match.hasMatch()) {
        throw InputError("the .npy file's header gives no shape");
    }
    ArrayShape shape;
    for (const QRegularExpressionMatch& side : digits.globalMatch(match.captured(1))) {
        shape.push_back(side.captured().toULongLong());
    }
    if (!(valueCount(shape) * static_cast<double>(fields.front().stride) <= static_cast<double>(fileBytes - start))) {
        throw InputError("the .npy file ends before its " + shapeText(shape) + " values do");
    }
    for (PackedArray& field : fields) {
        field.info.transposed = header.contains(fortran);
        field.info.shape = field.info.transposed ? ArrayShape(shape.rbegin(), shape.rend()) : shape;
        field.start += start;
    }
    return fields;
}

} // namespace ionfront
