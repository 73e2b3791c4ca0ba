#include "ui/charts/scene/scene_texture.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <mutex>
#include <numbers>
#include <random>

namespace ionfront {
namespace {

/// Holds smooth random values on a square that repeats.
class Noise {
public:
    explicit Noise(int side) : side_(side), values_(static_cast<std::size_t>(side) * side) {}

    [[nodiscard]] float& operator()(int x, int y) { return values_[y * side_ + x]; }

    /// Interpolates the values. The square runs from 0 to 1, and neither coordinate may be negative.
    template <class Ease>
    [[nodiscard]] float at(float x, float y, Ease ease) const {
        const float across = x * static_cast<float>(side_);
        const float down = y * static_cast<float>(side_);
        const auto left = static_cast<int>(across);
        const auto top = static_cast<int>(down);
        const auto inLine = [&, share = ease(across - static_cast<float>(left))](int line) {
            const float* const values = &values_[(line & (side_ - 1)) * side_];
            const float first = values[left & (side_ - 1)];
            return first + share * (values[(left + 1) & (side_ - 1)] - first);
        };
        const float upper = inLine(top);
        return upper + ease(down - static_cast<float>(top)) * (inLine(top + 1) - upper);
    }

private:
    int side_; ///< The side is a power of two.
    std::vector<float> values_;
};

/// Returns octaves of noise about zero, each bent by the coarser ones so that no grid shows. Only the fine ones are
/// strong, since coarse wisps would pass for clumps.
Noise fractalNoise() {
    constexpr int side = 512;
    std::mt19937 engine(2005);
    Noise sum(side);
    int cells = 8;
    for (const float amplitude : {0.03F, 0.09F, 0.13F, 0.12F, 0.07F}) {
        Noise octave(cells);
        for (int i = 0; i < cells * cells; ++i) {
            octave(i % cells, i / cells) = static_cast<float>(engine() % 2001) / 1000 - 1;
        }
        for (int i = 0; i < side * side; ++i) {
            const auto [down, across] = std::div(i, side);
            const float x = static_cast<float>(across) / side;
            const float y = static_cast<float>(down) / side;
            float& value = sum(across, down);
            value += amplitude * octave.at(2 + x + y + 0.1F * value, 2 + y - x - 0.1F * value,
                                           [](float share) { return share * share * (3 - 2 * share); });
        }
        cells *= 2;
    }
    return sum;
}

std::uint8_t shadeOf(float value) {
    return static_cast<std::uint8_t>(255 * std::clamp(value, 0.0F, 1.0F));
}

SceneTexture newTexture(SceneShape shape, QSize size) {
    static const Noise fractal = fractalNoise();
    const auto noise = [](float x, float y) { return fractal.at(x, y, std::identity()); };
    const bool disc = shape == SceneShape::Disc;
    const auto width = static_cast<float>(size.width());
    const auto height = static_cast<float>(size.height());
    const float tile = shape != SceneShape::Strip ? 1.5F * std::min(width, height) : std::max(0.8F * width, height);
    SceneTexture texture{shape, size};
    for (int line = 0; line < size.height(); ++line) {
        for (int column = 0; column < size.width(); ++column) {
            const float x = static_cast<float>(column) + 0.5F;
            const float y = static_cast<float>(line) + 0.5F;
            const float radius = disc ? std::hypot(x - width / 2, y - height / 2) : 0;
            const float turns =
                disc ? 1 + std::atan2(y - height / 2, x - width / 2) / (2 * std::numbers::pi_v<float>) : 0;
            const float ray = disc ? noise(0.03F * radius / tile, 2 * turns) : noise(0.02F * x / tile, 3 * y / tile);

            // A wisp is brighter on the side that faces the upper left, which makes it look round.
            const float wisp = noise(x / tile, y / tile);
            const float relief = noise(x / tile + 0.012F, y / tile + 0.01F) - wisp;
            texture.cloud.push_back(shadeOf(0.58F + 0.7F * wisp + 0.3F * relief));
            texture.ray.push_back(shadeOf(0.3F + 1.1F * ray));
            texture.band.push_back(disc ? static_cast<int>(radius * SceneTexture::ringsPerPixel) : column);
        }
    }
    texture.bands = std::ranges::max(texture.band) + 1;
    return texture;
}

} // namespace

std::shared_ptr<const SceneTexture> SceneTexture::of(SceneShape shape, QSize size) {
    constexpr std::size_t mostKept = 3;
    static std::mutex mutex;
    static std::deque<std::shared_ptr<const SceneTexture>> kept;
    {
        const std::scoped_lock lock(mutex);
        for (const auto& texture : kept) {
            if (texture->shape == shape && texture->size == size) {
                return texture;
            }
        }
    }
    auto texture =
        // The lock is free meanwhile, so that a figure's texture does not hold up the window's.
        std::make_shared<const SceneTexture>(newTexture(shape, size));
    const std::scoped_lock lock(mutex);
    kept.push_front(texture);
    kept.resize(std::min(kept.size(), mostKept));
    return texture;
}

} // namespace ionfront
