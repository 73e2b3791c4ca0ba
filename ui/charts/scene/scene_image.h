#pragma once

#include "core/scenario/mesh.h"
#include "ui/charts/model/chart.h"
#include "ui/charts/scene/scene_texture.h"

namespace ionfront {

/// The gas at one place. Its densities and its light are 1 where they are typical.
struct SceneGas {
    double x = 0;
    double neutral = 0;
    double ionised = 0;
    double light = 0;
    double heliumIII = 0; ///< a share of the helium
};

struct SceneStar {
    Point at;
    double brightness = 0; ///< 1 is typical, and 0 is off
};

struct Scene {
    SceneShape shape = SceneShape::Strip;
    double length = 0;
    std::vector<SceneGas> gas; ///< in ascending x, and in a plane row after row
    std::vector<SceneStar> stars;
    Mesh cells;                   ///< of a plane
    std::vector<SceneStar> waves; ///< the middles of the edges from which they come
};

/// Every part of the picture grows brighter with what it shows, without a limit at which it would stop.
QImage sceneImage(const Scene& scene, const ChartAxes& axes, QSize pixels);

} // namespace ionfront
