#pragma once

#include "core/arrays/array_file.h"
#include "core/base/matrix.h"
#include "core/tables/density_meaning.h"

/// These functions read a plane of densities. They throw an InputError that names the faulty place.
namespace ionfront {

/// A row of numbers as it stands in a file.
struct MatrixRow {
    std::string place; ///< A message calls the row by this, such as "line 3".
    std::vector<double> values;
};

/// Returns the matrix of these rows. It refuses rows of unequal length, and values that are negative or not finite.
Matrix matrixOf(const std::vector<MatrixRow>& rows);

struct ImportedPlane {
    Matrix matrix;
    std::optional<Quantity> unit; ///< The unit is empty if neither the file nor the user has named one.
};

/// Reads a matrix with a line for each row, or a list of x, y and value.
ImportedPlane planeInText(std::string_view text, Inquiry& inquiry);

/// Returns whether an array has two dimensions, or is a single plane of a cube.
bool isPlane(const ArrayInfo& array);

ImportedPlane planeInArrays(ArrayFile& file, Inquiry& inquiry, const JobControl& control);

} // namespace ionfront
