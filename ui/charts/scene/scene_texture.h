#pragma once

#include <QSize>

#include <cstdint>
#include <memory>
#include <vector>

namespace ionfront {

enum class SceneShape : std::uint8_t { Strip, Disc, Plane };

/// Holds the wisps and the rays that shade the scene. They are the same for every run, and move no gas.
struct SceneTexture {
    static constexpr int ringsPerPixel = 2;

    SceneShape shape;
    QSize size;

    /// These have one value for each pixel, line after line.
    std::vector<std::uint8_t> cloud, ray;
    std::vector<std::uint16_t> band; ///< A band has one state of gas: it is a strip's column, or a ring of a disc.
    int bands = 0;

    /// Returns the texture of this shape and size, on any thread. The last few are kept.
    static std::shared_ptr<const SceneTexture> of(SceneShape shape, QSize size);
};

} // namespace ionfront
