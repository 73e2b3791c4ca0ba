#pragma once

#include "core/base/matrix.h"

#include <string>
#include <string_view>

/// A plane of densities from a simulation. All of these throw InputError, naming the place.
namespace ionfront {

/// Refuses rows of unequal length, and values that are negative or not finite.
class MatrixBuilder {
public:
    /// `place` names the row in a message.
    void addRow(std::span<const double> row, const std::string& place);
    Matrix finish();

private:
    std::size_t columns_ = 0;
    std::vector<double> values_;
};

/// A line for each row, with its numbers parted by spaces, commas or semicolons.
Matrix matrixInText(std::string_view text);

bool isNpy(std::string_view bytes);
Matrix matrixInNpy(std::string_view bytes);

} // namespace ionfront
