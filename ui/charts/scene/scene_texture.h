#pragma once

#include <QSize>

#include <cstdint>
#include <memory>
#include <vector>

namespace ionfront {

enum class SceneShape : std::uint8_t { Strip, Disc, Plane };

/// The wisps and the rays that shade the scene. They are the same for every run, and move no gas.
struct SceneTexture {
    static constexpr int ringsPerPixel = 2;

    SceneShape shape;
    QSize size;

    /// By pixel, line after line.
    std::vector<std::uint8_t> cloud, ray;
    std::vector<std::uint16_t> band; ///< of even gas: a strip's column, or a ring about a disc's middle
    int bands = 0;

    /// On any thread. The last few are kept.
    static std::shared_ptr<const SceneTexture> of(SceneShape shape, QSize size);
};

} // namespace ionfront
