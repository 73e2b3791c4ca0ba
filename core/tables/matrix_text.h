#pragma once

#include "core/tables/matrix_formats.h"

namespace ionfront {

struct MatrixText {
    std::vector<MatrixRow> rows; ///< The rows are without their labels, and begin at y = 0.
    std::string description;     ///< The comments and the header may say what the values are.
};

/// Finds the values of a plane in a text. Throws an InputError that names the line.
MatrixText parseMatrixText(std::string_view text, Inquiry& inquiry);

} // namespace ionfront
