#include "core/tables/matrix_formats.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/tables/array_tables.h"
#include "core/tables/matrix_text.h"

namespace ionfront {
namespace {

ValueSummary summaryOfRows(const std::vector<MatrixRow>& rows) {
    ValueSummary summary;
    for (const MatrixRow& row : rows) {
        for (const double value : row.values) {
            summary = {std::min(summary.least, value), summary.sum + value, summary.count + 1};
        }
    }
    return summary;
}

/// Turns the rows into densities. A plane need not average to the cosmic mean, so its mean tells nothing of its unit.
ImportedPlane planeOf(std::vector<MatrixRow> rows, std::string_view description, Inquiry& inquiry) {
    const ValueSummary summary = summaryOfRows(rows);
    std::optional<DensityMeaning> declared = DensityMeaning::declaredIn(description);
    if (declared && declared->holds == Holds::Multiples && summary.least < 0) {
        declared->holds = Holds::Contrast; // The word "overdensity" is used for both.
    }
    const DensityMeaning meaning =
        givenMeaning(inquiry, declared)
            .value_or(declared.value_or(summary.least < 0 ? meaningOfNegatives(summary) : DensityMeaning()));
    noteMeaning(inquiry, meaning);
    const double divisor = meaning.holds == Holds::Relative && summary.mean() > 0 ? summary.mean() : 1;
    // A mass density's factor is too large for a plane's unit, so it goes into the values.
    const double factor = meaning.unit && meaning.unit->cgs() > 1e12 ? meaning.unit->number : 1;
    const std::optional<Quantity> unit = factor != 1 ? Quantity{1, meaning.unit->unit} : meaning.unit;
    for (MatrixRow& row : rows) {
        for (double& value : row.values) {
            value = linearValue(value, meaning.holds) * factor / divisor;
        }
    }
    const Matrix matrix = matrixOf(rows);
    inquiry.remark(std::to_string(matrix.rows()) + " rows of " + std::to_string(matrix.columns()) +
                   " values are read as " + meaning.phrase() + (meaning.unit ? "" : " in the plane's unit") +
                   ", with a mean of " +
                   (unit ? prettyText({matrix.mean() * unit->number, unit->unit}) : prettyNumber(matrix.mean())) +
                   ". The first row lies at y = 0, and the plane is added to the ambient gas.");
    return {matrix, unit};
}

} // namespace

Matrix matrixOf(const std::vector<MatrixRow>& rows) {
    std::vector<double> values;
    for (const auto& [place, row] : rows) {
        if (row.size() != rows.front().values.size()) {
            throw InputError(place + " has " + std::to_string(row.size()) + " values, but the first row has " +
                             std::to_string(rows.front().values.size()));
        }
        if (values.size() + row.size() > limits::matrixValues) {
            throw InputError("a matrix may have at most " + std::to_string(limits::matrixValues) + " values");
        }
        const auto bad = std::ranges::find_if(row, [](double value) { return !std::isfinite(value) || value < 0; });
        if (bad != row.end()) {
            throw InputError(place + ", column " + std::to_string(bad - row.begin() + 1) + ": " + exactNumber(*bad) +
                             " is no density" + (*bad < 0 ? ". For a contrast δ, give 1 + δ" : ""));
        }
        values.insert(values.end(), row.begin(), row.end());
    }
    if (values.empty()) {
        throw InputError("the matrix has no values");
    }
    return {static_cast<int>(rows.front().values.size()), std::move(values)};
}

ImportedPlane planeInText(std::string_view text, Inquiry& inquiry) {
    MatrixText matrix = parseMatrixText(text, inquiry);
    return planeOf(std::move(matrix.rows), matrix.description, inquiry);
}

bool isPlane(const ArrayInfo& array) {
    return array.shape.size() == 2 || (array.shape.size() > 2 && longSidesOf(array) == 2);
}

ImportedPlane planeInArrays(ArrayFile& file, Inquiry& inquiry, const JobControl& control) {
    const ArrayInfo& array = chooseArray(file, isPlane, "two dimensions", inquiry);
    const std::vector<double> values = readWhole(file, array, limits::matrixValues, control);
    ArrayShape shape = array.shownShape();
    if (shape.size() > 2) {
        std::erase(shape, 1);
    }
    std::vector<MatrixRow> rows(values.empty() ? 0 : shape[0]);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        rows[row].place = "row " + std::to_string(row + 1);
        for (std::size_t column = 0; column < shape[1]; ++column) {
            rows[row].values.push_back(values[array.transposed ? column * shape[0] + row : row * shape[1] + column]);
        }
    }
    return planeOf(std::move(rows), array.unit.empty() ? array.lastName() : array.unit, inquiry);
}

} // namespace ionfront
