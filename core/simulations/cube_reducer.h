#pragma once

#include "core/arrays/array_file.h"

#include <array>

namespace ionfront {

/// Averages a cube onto a coarser grid as its pieces arrive, and keeps its mass whatever the two sizes are.
class CubeReducer {
public:
    /// Says what becomes of one axis.
    struct Side {
        std::size_t from = 1;
        std::size_t to = 1;              ///< This is at most `from`.
        std::optional<std::size_t> only; ///< If this is set, one layer is kept and the others are dropped.
    };

    explicit CubeReducer(const std::array<Side, 3>& sides);

    /// Adds the values of a block, whose last three axes are the cube's.
    void add(const ArrayBlock& block, std::span<const double> values);

    /// Returns the means, with the last axis fastest.
    [[nodiscard]] const std::vector<double>& means() const { return means_; }

private:
    /// A fine cell overlaps at most two coarse ones, and has a weight in each.
    struct Overlap {
        std::size_t first = 0;
        std::array<double, 2> weights{};
    };

    std::array<Side, 3> sides_;
    std::array<std::vector<Overlap>, 3> overlaps_;
    std::vector<double> means_;
};

} // namespace ionfront
