#pragma once

#include "core/base/matrix.h"

#include <string>
#include <string_view>

/// These functions read a plane of densities from a simulation. They throw an InputError that names the faulty place.
namespace ionfront {

/// Builds a matrix row by row. It refuses rows of unequal length, and values that are negative or not finite.
class MatrixBuilder {
public:
    /// Adds a row, which an error message calls `place`.
    void addRow(std::span<const double> row, const std::string& place);
    Matrix finish();

private:
    std::size_t columns_ = 0;
    std::vector<double> values_;
};

/// Reads a matrix with a line for each row, whose numbers are separated by spaces, tabs, commas or semicolons.
Matrix matrixInText(std::string_view text);

Matrix matrixInNpy(std::string_view bytes);

} // namespace ionfront
