#pragma once

#include <cstddef>
#include <vector>

namespace ionfront {

/// One quantity over a band of steps, stored along the anti-diagonals of the x–t plane, since the cells on one of
/// those do not depend on each other. Lane j of diagonal d is step depth - 1 - j of cell d - step.
class Sheet {
public:
    Sheet() = default;
    Sheet(int cells, int depth)
        : cells_(cells), depth_(depth), values_(static_cast<std::size_t>(cells + depth - 1) * depth) {}

    [[nodiscard]] bool empty() const { return values_.empty(); }
    [[nodiscard]] double at(int step, int cell) const { return values_[index(step, cell)]; }
    [[nodiscard]] double* diagonal(int d) { return &values_[static_cast<std::size_t>(d) * depth_]; }

    void clear() { values_.assign(values_.size(), 0); }

    /// Exchanges left and right.
    void mirror() {
        for (int cell = 0; cell < cells_ / 2; ++cell) {
            for (int step = 0; step < depth_; ++step) {
                std::swap(values_[index(step, cell)], values_[index(step, cells_ - 1 - cell)]);
            }
        }
    }

private:
    [[nodiscard]] std::size_t index(int step, int cell) const {
        return static_cast<std::size_t>(cell + step) * depth_ + (depth_ - 1 - step);
    }

    int cells_ = 0;
    int depth_ = 0;
    std::vector<double> values_;
};

} // namespace ionfront
