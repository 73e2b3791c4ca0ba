#include "ui/charts/scene/cube_image.h"

#include "core/base/thread_pool.h"
#include "ui/charts/scene/scene_paint.h"

namespace ionfront {

namespace {

/// Holds the optical depths across the cube of typical neutral and ionised gas, and that of one front.
struct GasDepths {
    float fog, glow, front;
};

constexpr GasDepths clearDepths{1.1F, 2.0F, 0.14F};

/// A crowd of bubbles would blur into one glow. So its gas is opaque, and shows only its outer part.
constexpr GasDepths crowdedDepths{20, 17, 0.38F};

/// Holds what a ray has gathered, from the eye on.
struct RayLight {
    float fog = 0;
    float hydrogen = 0;
    float helium = 0;
    float front = 0;
    float clear = 1; ///< The share of the light from further away that gets through.

    [[nodiscard]] QRgb colour() const {
        using namespace scene_colours;
        const QVector3D misty = space + (scene_colours::fog - space) * std::min(0.62F * fog, 1.1F);
        return packed(lit(misty, 3.4F * (hydrogenGlow * hydrogen + heliumGlow * helium) +
                                     ultraviolet * 0.5F * (hydrogen + helium) + (4 + 10 * front) * front * frontGlow));
    }
};

/// Returns the mean of 30 x² (1 - x)² between two levels of the ionised share x. Over a whole front its integral is 1.
/// The mean keeps a front that is thinner than a step from being missed.
float frontBetweenLevels(unsigned from, unsigned to) {
    const float a = static_cast<float>(from) / 255;
    const float b = static_cast<float>(to) / 255;
    const auto integral = [](float x) { return x * x * x * (10 + x * (6 * x - 15)); };
    return from == to ? 30 * a * a * (1 - a) * (1 - a) : (integral(b) - integral(a)) / (b - a);
}

/// Follows a ray from the eye through the cube, but no further than `reach`.
RayLight castRay(const CubeScene& scene, QVector3D way, float reach) {
    const Voxels& voxels = *scene.voxels;
    const QVector3D eye = scene.camera.eye();
    float enters = 0;
    float leaves = reach;
    for (int axis = 0; axis < 3; ++axis) {
        const float perWay = 1 / (std::abs(way[axis]) < 1e-9F ? 1e-9F : way[axis]);
        const auto [first, second] = std::minmax({-eye[axis] * perWay, (1 - eye[axis]) * perWay});
        enters = std::max(enters, first);
        leaves = std::min(leaves, second);
    }
    RayLight light;
    if (leaves <= enters) {
        return light;
    }
    const auto side = static_cast<float>(voxels.side());
    const int steps = static_cast<int>((leaves - enters) * side) + 1;
    const float length = (leaves - enters) / static_cast<float>(steps);
    const QVector3D step = way * (256 * side * length);
    QVector3D at = (eye + way * (enters + length / 2)) * (256 * side) + QVector3D(128, 128, 128);
    const GasDepths depths = scene.crowded ? crowdedDepths : clearDepths;
    std::optional<unsigned> before;
    for (int i = 0; i < steps && light.clear > 0.01F; ++i, at += step) {
        const Voxels::Levels here =
            voxels.at(static_cast<int>(at.x()), static_cast<int>(at.y()), static_cast<int>(at.z()));
        const float density = static_cast<float>(here.gas * here.gas) * (Voxels::mostGas / (255.0F * 255));
        const float share = static_cast<float>(here.ionised) * (1.0F / 255);
        const float ionised = scene.crowded ? share * share * (3 - 2 * share) : share;
        const float fog = depths.fog * length * density * (1 - ionised);
        const float glow = depths.glow * length * density * ionised;
        const float front = here.front == 0 ? 0
                                            : depths.front / 255 * side * length * static_cast<float>(here.front) *
                                                  frontBetweenLevels(before.value_or(here.ionised), here.ionised);
        // Opaque gas would have one colour at any density, so the knots of a crowded cube are made brighter.
        const float brightness = scene.crowded ? 0.05F + 0.19F * density * std::min(density, 3.0F) : 1;
        before = here.ionised;
        light.clear *= 1 / (1 + fog + glow + front);
        const float helium = glow * static_cast<float>(here.heliumIII) * (0.8F / 255);
        // Dense fog is paler too, so that a clump stands out from the gas around it.
        light.fog += light.clear * (scene.crowded ? 0.3F + 2.2F * brightness : 1) * fog *
                     (0.3F + static_cast<float>(here.gas) * (1.0F / 150));
        light.hydrogen += light.clear * brightness * (glow - helium);
        light.helium += light.clear * brightness * helium;
        light.front += light.clear * front;
    }
    return light;
}

QImage gasImage(const CubeScene& scene, int rays) {
    QImage image(rays, rays, QImage::Format_RGB32);
    auto* const pixels = reinterpret_cast<QRgb*>(image.bits());
    const Interval across{-CubeCamera::reach, CubeCamera::reach};
    const QRgb empty = RayLight().colour();
    // The picture is itself a job of Qt's pool, whose other threads may all be waiting for pictures too.
    ThreadPool(std::min(threadLimit(), 8)).run(rays, [&](int line) {
        for (int column = 0; column < rays; ++column) {
            const QVector3D way =
                scene.camera.rayThrough({across.at((column + 0.5) / rays), -across.at((line + 0.5) / rays)});
            const RayLight light = castRay(scene, way, 1e9F);
            pixels[line * rays + column] = light.clear < 1 ? light.colour() : empty;
        }
    });
    return image;
}

/// Paints the twelve edges. Those that lie behind the gas are faint.
template <class PixelOf>
void paintEdges(QPainter& painter, const CubeCamera& camera, double width, PixelOf pixelOf) {
    for (int edge = 0; edge < 12; ++edge) {
        const int axis = edge / 4;
        const int second = (axis + 1) % 3;
        const int third = (axis + 2) % 3;
        QVector3D from;
        from[second] = static_cast<float>(edge % 2);
        from[third] = edge % 4 < 2 ? 0 : 1;
        QVector3D to = from;
        to[axis] = 1;
        const bool seen = camera.seesFace(second, from[second]) || camera.seesFace(third, from[third]);
        painter.setPen(QPen(QColor(205, 218, 255, seen ? 120 : 34), width));
        painter.drawLine(pixelOf(from), pixelOf(to));
    }
}

} // namespace

QImage cubeImage(const CubeScene& scene, const ChartAxes& axes, QSize pixels) {
    const auto pixelAt = [&](Point point) {
        return QPointF(axes.x.shareOf(point.x * scene.side) * pixels.width(),
                       (1 - axes.y.shareOf(point.y * scene.side)) * pixels.height());
    };
    const auto pixelOf = [&](QVector3D place) { return pixelAt(scene.camera.pictureOf(place)); };
    const QRectF square(pixelAt({-CubeCamera::reach, CubeCamera::reach}),
                        pixelAt({CubeCamera::reach, -CubeCamera::reach}));
    QImage image(pixels, QImage::Format_RGB32);
    image.fill(RayLight().colour());
    QPainter painter(&image);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    if (scene.voxels) {
        const double most = scene.detail == CubeDetail::Draft ? 13'000.0 / scene.voxels->side() : 640;
        painter.drawImage(square, gasImage(scene, static_cast<int>(std::clamp(0.75 * square.width(), 16.0, most))));
    }
    paintEdges(painter, scene.camera, std::max(square.width() / 500, 1.0), pixelOf);
    const double unit = square.width() / (9 + 3 * std::sqrt(scene.galaxies.size()));
    for (const Galaxy& galaxy : scene.galaxies) {
        const QVector3D place(static_cast<float>(galaxy.place.x), static_cast<float>(galaxy.place.y),
                              static_cast<float>(galaxy.place.z));
        const QVector3D way = place - scene.camera.eye();
        const float clear = scene.voxels ? castRay(scene, way.normalized(), way.length()).clear : 1;
        painter.setOpacity(std::lerp(scene.crowded ? 0.0 : 0.35, 1.0, std::sqrt(clear)));
        paintStar(painter, pixelOf(place), unit, galaxy.brightness);
    }
    return image;
}

} // namespace ionfront
