#pragma once

#include "ui/charts/scene/scene_reader.h"

#include <QVector3D>

namespace ionfront {

/// Holds the gas of a volume at one time, as the picture of the cube needs it. A voxel has four levels from 0 to 255 in
/// 16 bits each, so that one product interpolates all four.
class Voxels {
public:
    /// The amount of gas at the highest level. Typical gas has 1.
    static constexpr float mostGas = 12;

    struct Levels {
        unsigned ionised; ///< The ionised share.
        unsigned gas;     ///< The amount of gas is `mostGas` times the square of this level's share.
        unsigned front;   ///< How brightly a front shines here, if one passes.
        unsigned heliumIII;
    };

    /// Returns the voxels of one row, on any thread. The last ones are kept, so that turning the cube needs no new
    /// ones.
    static std::shared_ptr<const Voxels> of(const SampledMesh& sampledMesh, int row, const SceneScale& scale);

    /// Takes voxels of this many along a side, with a layer of copies around them.
    Voxels(int side, std::vector<std::uint64_t> values) : side_(side), values_(std::move(values)) {}

    [[nodiscard]] int side() const { return side_; }

    /// Interpolates at a place that is given in 256ths of a voxel, from the centre of the first copy.
    [[nodiscard]] Levels at(unsigned x, unsigned y, unsigned z) const {
        const auto mix = [](std::uint64_t from, std::uint64_t to, std::uint64_t share) {
            return (from * (256 - share) + to * share) >> 8U & 0x00ff00ff00ff00ffU;
        };
        const std::size_t pitch = side_ + 2;
        const std::uint64_t* const first = &values_[((z >> 8U) * pitch + (y >> 8U)) * pitch + (x >> 8U)];
        const auto inLayer = [&](const std::uint64_t* corner) {
            return mix(mix(corner[0], corner[1], x & 255U), mix(corner[pitch], corner[pitch + 1], x & 255U), y & 255U);
        };
        const std::uint64_t levels = mix(inLayer(first), inLayer(first + pitch * pitch), z & 255U);
        const auto level = [levels](unsigned index) { return static_cast<unsigned>(levels >> 16 * index) & 255U; };
        return {level(0), level(1), level(2), level(3)};
    }

private:
    int side_;
    std::vector<std::uint64_t> values_;
};

} // namespace ionfront
