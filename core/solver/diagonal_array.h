#pragma once

#include <cstddef>
#include <new>
#include <utility>
#include <vector>

namespace ionfront {

/// Starts an array on a cache line, so that no whole vector in it straddles two.
template <class T>
struct LineAligned {
    using value_type = T;
    static constexpr std::align_val_t line{64};

    LineAligned() = default;
    template <class Other>
    explicit LineAligned(const LineAligned<Other>& /*other*/) {}

    T* allocate(std::size_t count) { return static_cast<T*>(::operator new(count * sizeof(T), line)); }
    void deallocate(T* values, std::size_t /*count*/) { ::operator delete(values, line); }
    bool operator==(const LineAligned&) const = default;
};

using AlignedValues = std::vector<double, LineAligned<double>>;

/// One step of a DiagonalArray by cell, or one cell by step.
struct StridedValues {
    const double* first = nullptr;
    std::ptrdiff_t stride = 1;

    double operator[](int i) const { return first[i * stride]; }
};

/// One quantity over a band of steps, stored along the anti-diagonals of the x–t plane, since the cells on one of
/// those do not depend on each other. Lane j of diagonal d is step depth - 1 - j of cell d - step.
class DiagonalArray {
public:
    DiagonalArray() = default;

    /// There is one diagonal to spare, for vectors that reach past the last.
    DiagonalArray(int cells, int depth)
        : cells_(cells), depth_(depth), values_(static_cast<std::size_t>(cells + depth) * depth) {}

    [[nodiscard]] bool empty() const { return values_.empty(); }
    [[nodiscard]] int depth() const { return depth_; }
    [[nodiscard]] double* diagonal(int d) { return &values_[static_cast<std::size_t>(d) * depth_]; }
    [[nodiscard]] const double* diagonal(int d) const { return &values_[static_cast<std::size_t>(d) * depth_]; }

    [[nodiscard]] StridedValues step(int step, bool mirrored = false) const {
        return {&values_[index(step, mirrored ? cells_ - 1 : 0)], mirrored ? -depth_ : depth_};
    }

    /// The steps of one cell lie a fixed distance apart too.
    [[nodiscard]] StridedValues cell(int cell) const { return {&values_[index(0, cell)], depth_ - 1}; }
    [[nodiscard]] double& at(int step, int cell) { return values_[index(step, cell)]; }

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
    AlignedValues values_;
};

} // namespace ionfront
