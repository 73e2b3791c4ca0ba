#include "core/base/cube.h"

#include <algorithm>

namespace ionfront {

std::string sidesText(std::array<int, 3> sides) {
    return std::to_string(sides[0]) + " × " + std::to_string(sides[1]) + " × " + std::to_string(sides[2]);
}

Cube::Cube(std::array<int, 3> sides, std::vector<float> values)
    : sides_(sides), values_(std::make_shared<const std::vector<float>>(std::move(values))) {
    for (const double value : *values_) {
        largest_ = std::max(largest_, value);
        mean_ += value;
        meanSquare_ += value * value;
    }
    mean_ /= static_cast<double>(values_->size());
    meanSquare_ /= static_cast<double>(values_->size());
}

/// The sums are compared before the values, so that two different cubes are told apart at once.
bool Cube::operator==(const Cube& other) const {
    return file == other.file && sides_ == other.sides_ && mean_ == other.mean_ && meanSquare_ == other.meanSquare_ &&
           (values_ == other.values_ || std::ranges::equal(values(), other.values()));
}

} // namespace ionfront
