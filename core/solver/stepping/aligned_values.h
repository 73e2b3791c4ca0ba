#pragma once

#include <cstddef>
#include <vector>

namespace ionfront {

void* allocateAligned(std::size_t bytes);
void freeAligned(void* memory, std::size_t bytes);

/// An allocator that starts an array on a cache line, so that no SIMD vector in it straddles two lines.
template <class T>
struct LineAligned {
    using value_type = T;

    LineAligned() = default;
    template <class Other>
    explicit LineAligned(const LineAligned<Other>& /*other*/) {}

    T* allocate(std::size_t count) { return static_cast<T*>(allocateAligned(count * sizeof(T))); }
    void deallocate(T* values, std::size_t count) { freeAligned(values, count * sizeof(T)); }
    bool operator==(const LineAligned&) const = default;
};

using AlignedValues = std::vector<double, LineAligned<double>>;
using AlignedFloats = std::vector<float, LineAligned<float>>;

} // namespace ionfront
