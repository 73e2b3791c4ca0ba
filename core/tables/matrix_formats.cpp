#include "core/tables/matrix_formats.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"

#include <QRegularExpression>

#include <bit>
#include <cmath>

namespace ionfront {
namespace {

/// Returns the numbers in one line. If semicolons or tabs separate them, they may have decimal commas.
std::vector<double> numbersIn(std::string_view line, const std::string& place) {
    const std::size_t mark = line.find_first_of(";\t");
    const char separator = mark != std::string_view::npos             ? line[mark]
                           : line.find(',') != std::string_view::npos ? ','
                                                                      : ' ';
    std::vector<double> numbers;
    for (const std::string_view field : split(line, separator)) {
        const std::string text = replaced(replaced(std::string(trimmed(field)), ",", "."), "\"", "");
        if (const std::optional<LeadingNumber> number = leadingNumber(text); number && number->rest.empty()) {
            numbers.push_back(number->value);
        } else if (separator != ' ' || !text.empty()) {
            throw InputError(place + ", column " + std::to_string(numbers.size() + 1) + ": " + inQuotes(text) +
                             " is not a number. A matrix has no header, and comments begin with #");
        }
    }
    return numbers;
}

std::uint64_t bitsIn(std::string_view bytes, std::endian order) {
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        bits = bits << 8U | static_cast<unsigned char>(bytes[order == std::endian::big ? i : bytes.size() - 1 - i]);
    }
    return bits;
}

/// Decodes one value of a .npy file. `kind` is NumPy's letter: f for floating point, i for signed, u for unsigned.
double numberOf(std::string_view bytes, QChar kind, std::endian order) {
    const std::uint64_t bits = bitsIn(bytes, order);
    if (kind == 'f') {
        return bytes.size() == 8 ? std::bit_cast<double>(bits) : std::bit_cast<float>(static_cast<std::uint32_t>(bits));
    }
    const std::size_t spare = 64 - 8 * bytes.size();
    return kind == 'i' ? static_cast<double>(static_cast<std::int64_t>(bits << spare) >> spare)
                       : static_cast<double>(bits);
}

} // namespace

void MatrixBuilder::addRow(std::span<const double> row, const std::string& place) {
    if (!values_.empty() && row.size() != columns_) {
        throw InputError(place + " has " + std::to_string(row.size()) + " values, but the first row has " +
                         std::to_string(columns_));
    }
    if (values_.size() + row.size() > limits::matrixValues) {
        throw InputError("a matrix may have at most " + std::to_string(limits::matrixValues) + " values");
    }
    const auto bad = std::ranges::find_if(row, [](double value) { return !std::isfinite(value) || value < 0; });
    if (bad != row.end()) {
        throw InputError(place + ", column " + std::to_string(bad - row.begin() + 1) + ": " + exactNumber(*bad) +
                         " is no density" + (*bad < 0 ? ". For a contrast δ, give 1 + δ" : ""));
    }
    columns_ = row.size();
    values_.insert(values_.end(), row.begin(), row.end());
}

Matrix MatrixBuilder::finish() {
    if (values_.empty()) {
        throw InputError("the matrix has no values");
    }
    return {static_cast<int>(columns_), std::move(values_)};
}

Matrix matrixInText(std::string_view text) {
    MatrixBuilder builder;
    int number = 0;
    for (const std::string_view line : split(text, '\n')) {
        const std::string place = "line " + std::to_string(++number);
        std::string_view data = trimmed(line.substr(0, line.find_first_of("#%")));
        // Spreadsheets leave empty cells at the end of a row.
        data = data.substr(0, data.find_last_not_of(",; \t") + 1);
        if (!data.empty()) {
            builder.addRow(numbersIn(data, place), place);
        }
    }
    return builder.finish();
}

bool isNpy(std::string_view bytes) {
    return bytes.starts_with("\x93NUMPY");
}

/// A .npy file holds a magic string, two bytes of version, the header's length, the header as a Python dict, and then
/// the values.
Matrix matrixInNpy(std::string_view bytes) {
    const std::size_t start = bytes.size() > 6 && bytes[6] > 1 ? 12 : 10;
    const std::size_t length = bytes.size() >= start ? bitsIn(bytes.substr(8, start - 8), std::endian::little) : 0;
    if (bytes.size() < start + length) {
        throw InputError("the .npy file ends within its header");
    }
    const QString header = QString::fromLatin1(bytes.substr(start, std::min<std::size_t>(length, 10'000)));
    const QRegularExpressionMatch type = QRegularExpression(R"('descr': *'([<>|])(f[48]|[iu][1248])')").match(header);
    const QRegularExpressionMatch shape =
        QRegularExpression(R"('shape': *\((\d{1,7})L?, *(\d{1,7})L?,? *\))").match(header);
    if (!type.hasMatch() || !shape.hasMatch()) {
        throw InputError(std::string(type.hasMatch() ? "the array must have two dimensions; of a cube, save one plane"
                                                     : "the array must hold float32, float64 or whole numbers"));
    }
    const std::size_t rows = shape.captured(1).toULong();
    const std::size_t columns = shape.captured(2).toULong();
    const std::size_t size = type.captured(2).sliced(1).toULong();
    const std::string_view data = bytes.substr(start + length);
    if (data.size() / size < rows * columns) {
        throw InputError("the .npy file ends before its " + std::to_string(rows) + " × " + std::to_string(columns) +
                         " values do");
    }
    const bool byColumn = header.contains(QRegularExpression("'fortran_order': *True"));
    const QChar kind = type.captured(2).front();
    const std::endian order = type.captured(1) == ">" ? std::endian::big : std::endian::little;
    MatrixBuilder builder;
    std::vector<double> values(rows > 0 ? columns : 0);
    for (std::size_t row = 0; row < rows && columns > 0; ++row) {
        for (std::size_t column = 0; column < columns; ++column) {
            values[column] = numberOf(
                data.substr(size * (byColumn ? column * rows + row : row * columns + column), size), kind, order);
        }
        builder.addRow(values, "row " + std::to_string(row + 1));
    }
    return builder.finish();
}

} // namespace ionfront
