#pragma once

#include "core/base/file_reference.h"
#include "core/base/units.h"

#include <array>
#include <memory>
#include <span>

namespace ionfront {

/// Returns the sizes of a cube as text, such as "64 × 64 × 32".
std::string sidesText(std::array<int, 3> sides);

/// Holds the densities that a file gives for a volume. Copies share the values.
class Cube {
public:
    FileReference file;
    Quantity unit{1, Unit::PerCubicCentimetre}; ///< The unit in which the file was read.

    Cube() = default;

    /// Takes values that run along x first, then along y, then along z.
    Cube(std::array<int, 3> sides, std::vector<float> values);

    [[nodiscard]] bool empty() const { return !values_; }
    [[nodiscard]] std::array<int, 3> sides() const { return sides_; }
    [[nodiscard]] std::span<const float> values() const { return empty() ? std::span<const float>() : *values_; }
    [[nodiscard]] double largest() const { return largest_; }
    [[nodiscard]] double mean() const { return mean_; }
    [[nodiscard]] double meanSquare() const { return meanSquare_; }

    bool operator==(const Cube& other) const;

private:
    std::array<int, 3> sides_{};
    double largest_ = 0;
    double mean_ = 0;
    double meanSquare_ = 0;
    std::shared_ptr<const std::vector<float>> values_;
};

} // namespace ionfront
