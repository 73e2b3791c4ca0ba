#include "core/tables/matrix_formats.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/tables/npy_format.h"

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

Matrix matrixInNpy(std::string_view bytes) {
    const NpyArray array = NpyArray::of(bytes, bytes.size());
    if (array.shape.size() != 2) {
        throw InputError("the array must have two dimensions; of a cube, save one plane");
    }
    const std::size_t rows = array.shape[0];
    const std::size_t columns = array.shape[1];
    MatrixBuilder builder;
    std::vector<double> values(rows > 0 ? columns : 0);
    for (std::size_t row = 0; row < rows && columns > 0; ++row) {
        for (std::size_t column = 0; column < columns; ++column) {
            values[column] = array.valueAt(bytes.substr(array.start),
                                           array.firstAxisFastest ? column * rows + row : row * columns + column);
        }
        builder.addRow(values, "row " + std::to_string(row + 1));
    }
    return builder.finish();
}

} // namespace ionfront
