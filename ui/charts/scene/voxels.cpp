#include "ui/charts/scene/voxels.h"

#include "ui/charts/scene/scene_paint.h"

#include <mutex>
#include <numeric>
#include <random>

namespace ionfront {

namespace {

/// A coarser mesh is interpolated to the first number of voxels, and a finer one than the second is sampled.
constexpr int fewestVoxels = 64;
constexpr int mostVoxels = 96;

/// A cube of values with a layer of copies around it.
class PaddedCube {
public:
    std::vector<float> values;

    explicit PaddedCube(int side) : values(static_cast<std::size_t>(std::pow(side + 2, 3))), side_(side) {}

    /// Returns the same cube on more voxels, by linear interpolation along one axis after another.
    [[nodiscard]] PaddedCube refinedTo(int side) const {
        PaddedCube finer(side);
        std::vector<float> from = values;
        // Each turn refines the slowest axis, and makes it the fastest.
        for (int turn = 0; turn < 3; ++turn) {
            const std::size_t rest = from.size() / (side_ + 2);
            std::vector<float> to(rest * (side + 2));
            for (int i = 0; i < side + 2; ++i) {
                const float along =
                    (static_cast<float>(i) - 0.5F) * static_cast<float>(side_) / static_cast<float>(side) + 0.5F;
                const int lower = std::min(static_cast<int>(along), side_);
                const float share = along - static_cast<float>(lower);
                for (std::size_t j = 0; j < rest; ++j) {
                    const float below = from[lower * rest + j];
                    to[j * (side + 2) + i] = below + share * (from[(lower + 1) * rest + j] - below);
                }
            }
            from = std::move(to);
        }
        finer.values = std::move(from);
        return finer;
    }

private:
    int side_;
};

/// Returns smooth random factors about 1, which give the fog its wisps. They are the same for every run.
PaddedCube wispsOf(int side) {
    std::mt19937 engine(2005);
    PaddedCube wisps(side);
    std::ranges::fill(wisps.values, 1);
    for (const auto& [cells, amplitude] : {std::pair{7, 0.16F}, {15, 0.22F}, {31, 0.2F}}) {
        PaddedCube octave(cells);
        std::ranges::generate(octave.values, [&engine, height = amplitude] {
            return height * (static_cast<float>(engine() % 2001) / 1000 - 1);
        });
        std::ranges::transform(wisps.values, octave.refinedTo(side).values, wisps.values.begin(), std::plus());
    }
    return wisps;
}

struct VoxelFields {
    PaddedCube ionised, gas, light, heliumIII;
};

VoxelFields voxelFieldsOf(const SampledMesh& sampledMesh, int row, const SceneScale& scale, int side) {
    const SceneReader reader(sampledMesh.run, row, scale);
    const int cells = sampledMesh.mesh.columns;
    std::vector<int> cellOf(side + 2);
    for (int i = 0; i < side + 2; ++i) {
        cellOf[i] = (2 * std::clamp(i - 1, 0, side - 1) + 1) * cells / (2 * side);
    }
    VoxelFields fields{PaddedCube(side), PaddedCube(side), PaddedCube(side), PaddedCube(side)};
    std::size_t voxel = 0;
    for (const int z : cellOf) {
        for (const int y : cellOf) {
            for (const int x : cellOf) {
                const SceneGas gas = reader.gasAt((z * cells + y) * cells + x);
                const double all = gas.neutral + gas.ionised;
                const double light = std::min(2000 * gas.light, 1e6);
                fields.ionised.values[voxel] = static_cast<float>(all > 0 ? gas.ionised / all : 1);
                fields.gas.values[voxel] = static_cast<float>(std::min(all, 1e6));
                fields.light.values[voxel] = static_cast<float>(light / (1 + light));
                fields.heliumIII.values[voxel++] = static_cast<float>(gas.heliumIII);
            }
        }
    }
    return fields;
}

/// A front shines by its steepness, so that a wide one gives as much light as a sharp one. Its upper side is brighter,
/// which makes a bubble look round.
std::vector<std::uint64_t> packedVoxels(const VoxelFields& fields, const PaddedCube& wisps, int side) {
    const std::vector<float>& ionised = fields.ionised.values;
    const std::size_t pitch = side + 2;
    const auto levelOf = [](float share) {
        return static_cast<std::uint64_t>(static_cast<int>(255.99F * std::clamp(share, 0.0F, 1.0F)));
    };
    std::vector<std::uint64_t> voxels(ionised.size());
    for (std::size_t i = 0; i < voxels.size(); ++i) {
        const auto fall = [&](std::size_t stride) {
            return i < stride || i + stride >= voxels.size() ? 0 : ionised[i - stride] - ionised[i + stride];
        };
        const QVector3D outward(fall(1), fall(pitch), fall(pitch * pitch));
        const float steepness = std::sqrt(outward.lengthSquared());
        const float front = std::min(0.6F * steepness + QVector3D::dotProduct(outward, {-0.08F, -0.16F, 0.3F}), 1.0F);
        // Dense gas counts as its density to the power 3/4, so that both a void and a knot show.
        const float root = std::sqrt(fields.gas.values[i]);
        const float gas = root * std::sqrt(root) * wisps.values[i];
        voxels[i] = levelOf(ionised[i]) | levelOf(std::sqrt(gas / Voxels::mostGas)) << 16U |
                    levelOf(front * std::min(root, 1.0F) * (0.1F + 0.9F * fields.light.values[i])) << 32U |
                    levelOf(fields.heliumIII.values[i]) << 48U;
    }
    return voxels;
}

} // namespace

std::shared_ptr<const Voxels> Voxels::of(const SampledMesh& sampledMesh, int row, const SceneScale& scale) {
    struct Kept {
        std::weak_ptr<const Row> row;
        SceneScale scale{};
        std::shared_ptr<const Voxels> voxels;
        std::shared_ptr<const PaddedCube> wisps;
    };
    static std::mutex mutex;
    static Kept shared;
    const auto keptNow = [] {
        const std::scoped_lock lock(mutex);
        return shared;
    };
    const Kept kept = keptNow();
    if (kept.row.lock() == sampledMesh.run.rows[row] && kept.scale == scale) {
        return kept.voxels;
    }
    const int sampled = std::min(sampledMesh.mesh.columns, mostVoxels);
    const int side = std::max(sampled, fewestVoxels);
    VoxelFields fields = voxelFieldsOf(sampledMesh, row, scale, sampled);
    for (PaddedCube* const field : {&fields.ionised, &fields.gas, &fields.light, &fields.heliumIII}) {
        if (side > sampled) {
            *field = field->refinedTo(side);
        }
    }
    const auto wisps =
        kept.voxels && kept.voxels->side() == side ? kept.wisps : std::make_shared<const PaddedCube>(wispsOf(side));
    const auto voxels = std::make_shared<const Voxels>(side, packedVoxels(fields, *wisps, side));
    const std::scoped_lock lock(mutex);
    shared = {sampledMesh.run.rows[row], scale, voxels, wisps};
    return voxels;
}

} // namespace ionfront
