#pragma once

#include "core/solver/stepping/aligned_values.h"
#include "core/solver/stepping/snapshot.h"

#include <bit>
#include <cstddef>
#include <utility>

namespace ionfront {

/// A view of one cell of a DiagonalArray, indexed by step. Within a part, the steps lie `stride` apart in memory.
struct CellSteps {
    const double* first = nullptr;
    std::ptrdiff_t stride = 1;
    std::ptrdiff_t jump = 0; ///< The extra distance from one part to the next.
    int partBits = 0;

    double operator[](int step) const { return first[step * stride + (step >> partBits) * jump]; }
};

/// One quantity over a band of steps. It is stored in parts of a power of two of steps, so that each thread writes to
/// memory of its own, and each part along the anti-diagonals of the x–t plane, since the cells on one of those do not
/// depend on each other. Lane j of a part's diagonal d is its step partDepth - 1 - j, in cell d - step.
class DiagonalArray {
public:
    DiagonalArray() = default;

    /// Each part has one diagonal to spare, for vectors that reach past the last.
    DiagonalArray(int cells, int depth, int partDepth)
        : cells_(cells),
          depth_(depth),
          partDepth_(partDepth),
          partBits_(std::countr_zero(static_cast<unsigned>(partDepth))),
          values_(static_cast<std::size_t>(cells + partDepth) * depth) {}

    [[nodiscard]] bool empty() const { return values_.empty(); }
    [[nodiscard]] int depth() const { return depth_; }
    [[nodiscard]] int partDepth() const { return partDepth_; }
    [[nodiscard]] int parts() const { return depth_ / partDepth_; }

    /// Returns the offset in data() of a diagonal's first lane.
    [[nodiscard]] std::size_t offsetOf(int part, int diagonal) const {
        return (static_cast<std::size_t>(part) * (cells_ + partDepth_) + diagonal) * partDepth_;
    }
    [[nodiscard]] double* data() { return values_.data(); }
    [[nodiscard]] const double* data() const { return values_.data(); }

    /// Returns the values of all cells at one step. The view is empty if the array is.
    [[nodiscard]] StridedValues step(int step, bool mirrored = false) const {
        return {empty() ? nullptr : &values_[index(step, mirrored ? cells_ - 1 : 0)],
                mirrored ? -partDepth_ : partDepth_};
    }

    [[nodiscard]] CellSteps cell(int cell) const {
        return {&values_[index(0, cell)], partDepth_ - 1, static_cast<std::ptrdiff_t>(cells_ + 1) * partDepth_,
                partBits_};
    }

    [[nodiscard]] double& at(int step, int cell) { return values_[index(step, cell)]; }

    /// Exchanges left and right.
    void mirror(int part) {
        const std::ptrdiff_t stride = partDepth_ - 1;
        for (int cell = 0; cell < cells_ / 2; ++cell) {
            double* const left = &at(part * partDepth_, cell);
            double* const right = &at(part * partDepth_, cells_ - 1 - cell);
            for (int step = 0; step < partDepth_; ++step) {
                std::swap(left[step * stride], right[step * stride]);
            }
        }
    }

private:
    [[nodiscard]] std::size_t index(int step, int cell) const {
        const int inPart = step & (partDepth_ - 1);
        return offsetOf(step >> partBits_, cell + inPart) + (partDepth_ - 1 - inPart);
    }

    int cells_ = 0;
    int depth_ = 0;
    int partDepth_ = 1;
    int partBits_ = 0;
    AlignedValues values_;
};

} // namespace ionfront
