#pragma once

#include "core/scenario/mesh.h"
#include "ui/charts/model/chart.h"
#include "ui/charts/scene/scene_texture.h"

namespace ionfront {

/// Describes the gas at one place. Its densities and its light are 1 where they are typical.
struct SceneGas {
    double x = 0;
    double neutral = 0;
    double ionised = 0;
    double light = 0;
    double heliumIII = 0; ///< This is a share of the helium.
};

struct SceneStar {
    Point at;
    double brightness = 0; ///< A typical star has 1, and one that is off has 0.
};

struct Scene {
    SceneShape shape = SceneShape::Strip;
    double length = 0;
    std::vector<SceneGas> gas; ///< The gas comes in ascending x, and in a plane row after row.
    std::vector<SceneStar> stars;
    Mesh cells;                   ///< Only a plane has a mesh.
    std::vector<SceneStar> waves; ///< Each plane wave stands at the middle of the edge from which it comes.
};

/// Paints the scene. Every part grows brighter with what it shows, without a limit at which it would stop.
QImage sceneImage(const Scene& scene, const ChartAxes& axes, QSize pixels);

} // namespace ionfront
