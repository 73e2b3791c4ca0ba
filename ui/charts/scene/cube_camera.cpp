#include "ui/charts/scene/cube_camera.h"

#include <QtMath>

namespace ionfront {

namespace {

/// The eye lies this many sides from the cube's centre, which shows depth and bends little.
constexpr float eyeDistance = 4.5F;

} // namespace

/// At an azimuth of zero, x runs to the right and y away from the eye.
CubeCamera::CubeCamera(CubeTurn turn) {
    const auto azimuth = static_cast<float>(qDegreesToRadians(std::remainder(turn.azimuth, 360)));
    const auto elevation = static_cast<float>(qDegreesToRadians(turn.elevation));
    right_ = {std::cos(azimuth), std::sin(azimuth), 0};
    forward_ = {-std::sin(azimuth) * std::cos(elevation), std::cos(azimuth) * std::cos(elevation),
                -std::sin(elevation)};
    up_ = QVector3D::crossProduct(right_, forward_);
    eye_ = QVector3D(0.5F, 0.5F, 0.5F) - eyeDistance * forward_;
}

Point CubeCamera::pictureOf(QVector3D place) const {
    const QVector3D way = place - eye_;
    const float scale = eyeDistance / QVector3D::dotProduct(way, forward_);
    return {scale * QVector3D::dotProduct(way, right_), scale * QVector3D::dotProduct(way, up_)};
}

QVector3D CubeCamera::rayThrough(Point point) const {
    return (eyeDistance * forward_ + static_cast<float>(point.x) * right_ + static_cast<float>(point.y) * up_)
        .normalized();
}

QVector3D inCube(const Scenario& scenario, Place place) {
    const auto share = [&scenario](double along) { return static_cast<float>(along / scenario.length()); };
    return {share(place.x), share(place.y), share(place.z)};
}

} // namespace ionfront
