#include "core/analysis/observables/bubble_sizes.h"

#include <limits>
#include <numbers>

namespace ionfront {

namespace {

using Triple = std::array<double, 3>;

/// Follows a ray from cell to cell, and returns its length in cells. That is infinite if the ray does not end.
double rayLength(const Mesh& mesh, const std::vector<std::uint8_t>& ionised, int cell, Triple within,
                 Triple direction) {
    const int side = mesh.columns;
    std::array<int, 3> left{}; // The ray crosses so many more faces along each axis before the volume's.
    std::array<int, 3> strides{};
    Triple perCell{};
    Triple nextFace{};
    for (int axis = 0, stride = 1; axis < 3; ++axis, stride *= side) {
        const bool rises = direction[axis] > 0;
        const int index = cell / stride % side;
        left[axis] = rises ? side - 1 - index : index;
        strides[axis] = rises ? stride : -stride;
        perCell[axis] = 1 / std::max(std::abs(direction[axis]), 1e-12);
        nextFace[axis] = perCell[axis] * (rises ? 1 - within[axis] : within[axis]);
    }
    while (true) {
        const auto axis = std::ranges::min_element(nextFace) - nextFace.begin();
        const double length = nextFace[axis];
        const bool leaves = left[axis] == 0;
        if (length >= side || (leaves && !mesh.periodic)) {
            return std::numeric_limits<double>::infinity();
        }
        cell += strides[axis] * (leaves ? 1 - side : 1);
        if (ionised[cell] == 0) {
            return length;
        }
        left[axis] = leaves ? side - 1 : left[axis] - 1;
        nextFace[axis] += perCell[axis];
    }
}

/// Returns the lengths of rays that start evenly in the ionised cells. Their places and directions are the fractional
/// parts of multiples of square roots, which lie more evenly than random numbers.
std::vector<double> rayLengths(const Mesh& mesh, StridedValues neutral) {
    std::vector<std::uint8_t> ionised(mesh.size());
    std::ranges::generate(ionised, [neutral, cell = 0]() mutable { return neutral[cell++] < 0.5 ? 1 : 0; });
    const auto count = std::ranges::count(ionised, 1);
    const int rays = count > 0 ? std::clamp(mesh.size() / 16, 1000, 50'000) : 0;
    std::vector<double> lengths;
    std::int64_t passed = 0;
    for (int cell = 0, ray = 0; ray < rays; ++cell) {
        for (passed += ionised[cell]; (2 * ray + 1) * count < 2 * passed * rays; ++ray) {
            const auto share = [ray](double prime) {
                const double multiple = (ray + 0.5) * std::sqrt(prime);
                return multiple - std::floor(multiple);
            };
            const double up = 2 * share(2) - 1;
            const double angle = 2 * std::numbers::pi * share(3);
            const double level = std::sqrt(1 - up * up);
            lengths.push_back(rayLength(mesh, ionised, cell, {share(5), share(7), share(11)},
                                        {level * std::cos(angle), level * std::sin(angle), up}));
        }
    }
    return lengths;
}

} // namespace

BubbleSizes bubbleSizesOf(const Mesh& mesh, StridedValues neutral, double length) {
    constexpr double binWidth = std::numbers::ln2 / 3;
    constexpr double shortestInCells = 0.25;
    std::vector<double> lengths = rayLengths(mesh, neutral);
    if (lengths.empty()) {
        return {};
    }
    const auto rays = static_cast<double>(lengths.size());
    // The bins are counted down from the side of the volume, so that grids can be compared.
    const auto count = static_cast<int>(std::log(mesh.columns / shortestInCells) / binWidth + 1e-9);
    BubbleSizes sizes{std::vector<BubbleSizes::Bin>(count)};
    for (const double cells : lengths) {
        if (std::isinf(cells)) {
            sizes.unended += 1 / rays;
        } else if (const double below = std::log(mesh.columns / cells) / binWidth; below < count) {
            ++sizes.bins[count - 1 - static_cast<int>(below)].rays;
        }
    }
    for (int i = 0; i < count; ++i) {
        sizes.bins[i].size = length * std::exp((i + 0.5 - count) * binWidth);
        sizes.bins[i].sharePerLogarithm = sizes.bins[i].rays / rays / binWidth;
    }
    const auto middle = lengths.begin() + std::ssize(lengths) / 2;
    std::ranges::nth_element(lengths, middle);
    sizes.median = std::isinf(*middle) ? std::nullopt : std::optional(*middle * length / mesh.columns);
    return sizes;
}

} // namespace ionfront
