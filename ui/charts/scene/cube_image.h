#pragma once

#include "ui/charts/scene/cube_camera.h"
#include "ui/charts/scene/voxels.h"

namespace ionfront {

/// A draft has fewer rays, so that it keeps up with the hand that turns the cube.
enum class CubeDetail : std::uint8_t { Draft, Full };

struct CubeScene {
    CubeCamera camera;
    double side = 0;                      ///< The cube's side in the units of the picture's axes.
    std::shared_ptr<const Voxels> voxels; ///< An empty cube has none.
    std::vector<Galaxy> galaxies;         ///< Their places are shares of the side.
    bool crowded = false;                 ///< There are too many bubbles to see through them all.
    CubeDetail detail = CubeDetail::Full;
};

/// Paints the cube by ray casting (Levoy 1988): its fog hides what lies behind, and its ionised gas and fronts glow.
QImage cubeImage(const CubeScene& scene, const ChartAxes& axes, QSize pixels);

} // namespace ionfront
