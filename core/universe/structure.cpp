#include "core/universe/structure.h"

#include "core/base/fourier_cube.h"
#include "core/base/thread_pool.h"

#include <array>
#include <cstdint>
#include <numbers>

namespace ionfront {

namespace {

using Displacements = std::array<FourierCube, 3>;
using Waves = std::array<int, 3>;

/// Mixes the bits of a number, as the generator SplitMix64 does (Steele, Lea & Flood 2014).
std::uint64_t mixed(std::uint64_t bits) {
    bits += 0x9e3779b97f4a7c15U;
    bits = (bits ^ bits >> 30U) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27U) * 0x94d049bb133111ebU;
    return bits ^ bits >> 31U;
}

/// Returns the Gaussian number of a mode, whose mean square is 1, turned by an angle. The mode of the opposite wave
/// vector has the conjugate, so that the field is real.
std::complex<float> drawnMode(std::uint64_t seed, Waves waves, float turn) {
    const int sign = waves < Waves{} ? -1 : 1;
    std::uint64_t key = 0;
    for (const int along : waves) {
        key = key << 16U | static_cast<std::uint16_t>(sign * along);
    }
    const std::uint64_t bits = mixed(seed ^ mixed(key));
    const float size = std::sqrt(-std::log(static_cast<float>((bits >> 40U) + 1) * 0x1p-24F));
    const float phase = 2 * std::numbers::pi_v<float> * static_cast<float>(bits & 0xffffffU) * 0x1p-24F;
    return std::polar(size, static_cast<float>(sign) * phase + turn);
}

/// Returns the displacement D i k δ(k)/k² along each axis, in cells of the box, at the centres of a lattice of twice
/// its cells.
Displacements displacementsIn(const StructureBox& box) {
    const int side = 2 * box.cells;
    const double fundamental = 2 * std::numbers::pi / box.side;
    const MatterPower power(box.universe);
    const double scale = Growth(box.universe).factorAt(box.redshift) * box.cells / (2 * std::numbers::pi);
    std::vector<float> sizeBySquaredWaves(3UL * box.cells * box.cells);
    for (int squared = 1; squared < std::ssize(sizeBySquaredWaves); ++squared) {
        sizeBySquaredWaves[squared] = static_cast<float>(
            scale * std::sqrt(power.at(fundamental * std::sqrt(squared)) / std::pow(box.side, 3)) / squared);
    }
    Displacements cubes{FourierCube(side), FourierCube(side), FourierCube(side)};
    const std::uint64_t seed = mixed(box.seed);
    ThreadPool threadPool(std::min(threadLimit(), 1 + side / 64));
    threadPool.run(side, [&](int layer) {
        for (int row = layer * side; row < (layer + 1) * side; ++row) {
            Waves waves{0, cubes[0].wavesOf(row % side), cubes[0].wavesOf(layer)};
            // The shortest waves, of two lattice points, have no phase and are left out.
            for (; waves[0] < box.cells && waves[1] != box.cells && waves[2] != box.cells; ++waves[0]) {
                const auto [x, y, z] = waves;
                // The angle is a quarter turn for the factor i, and the shift to the lattice's centres.
                const float turn =
                    std::numbers::pi_v<float> * (0.5F + static_cast<float>(x + y + z) / static_cast<float>(side));
                const std::complex<float> mode =
                    sizeBySquaredWaves[x * x + y * y + z * z] * drawnMode(seed, waves, turn);
                for (std::size_t axis = 0; axis < cubes.size(); ++axis) {
                    cubes[axis].modesOf(row)[x] = static_cast<float>(waves[axis]) * mode;
                }
            }
        }
    });
    threadPool.run(3, [&cubes](int axis) { cubes[axis].toValues(); });
    return cubes;
}

/// The two cells along one axis that share a particle.
struct SharedBetween {
    std::array<int, 2> cells;
    std::array<double, 2> shares;

    /// The place is counted in cells, from the centre of the first.
    SharedBetween(double place, int count) {
        const double lower = std::floor(place);
        auto first = static_cast<int>(lower);
        first = first >= 0 && first < count ? first : (first % count + count) % count;
        cells = {first, first + 1 < count ? first + 1 : 0};
        shares = {1 - (place - lower), place - lower};
    }
};

} // namespace

std::vector<double> zeldovichDensities(const StructureBox& box) {
    Displacements moves = displacementsIn(box);
    const int count = box.cells;
    const int side = 2 * count;
    std::vector<double> densities(static_cast<std::size_t>(count) * count * count);
    const auto placeOf = [](int point) { return 0.5 * point - 0.25; };
    for (int row = 0; row < side * side; ++row) {
        const std::array along{moves[0].valuesOf(row), moves[1].valuesOf(row), moves[2].valuesOf(row)};
        for (int point = 0; point < side; ++point) {
            const SharedBetween x(placeOf(point) + along[0][point], count);
            const SharedBetween y(placeOf(row % side) + along[1][point], count);
            const SharedBetween z(placeOf(row / side) + along[2][point], count);
            for (const unsigned k : {0U, 1U}) {
                for (const unsigned j : {0U, 1U}) {
                    const int first = (z.cells[k] * count + y.cells[j]) * count;
                    const double share = z.shares[k] * y.shares[j] / 8;
                    densities[first + x.cells[0]] += share * x.shares[0];
                    densities[first + x.cells[1]] += share * x.shares[1];
                }
            }
        }
    }
    return densities;
}

} // namespace ionfront
