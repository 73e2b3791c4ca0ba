#pragma once

#include "ui/charts/view/view.h"

#include <QVector3D>

namespace ionfront {

/// Looks at a volume's cube from a distance, with z upwards. The cube runs from 0 to 1 along each axis. A picture has
/// the same unit at the depth of the cube's centre, which lies at its origin.
class CubeCamera {
public:
    /// A picture that reaches this far from its origin holds the cube, however that is turned.
    static constexpr double reach = 0.885;

    explicit CubeCamera(CubeTurn turn);

    [[nodiscard]] QVector3D eye() const { return eye_; }
    [[nodiscard]] Point pictureOf(QVector3D place) const;

    /// Returns the unit vector from the eye through a point of the picture.
    [[nodiscard]] QVector3D rayThrough(Point point) const;

    /// Returns whether the eye sees the outside of the face that lies at 0 or 1 along an axis.
    [[nodiscard]] bool seesFace(int axis, float at) const { return at == 0 ? eye_[axis] < 0 : eye_[axis] > 1; }

private:
    QVector3D forward_, right_, up_, eye_;
};

/// Returns a place as shares of the cube's side.
QVector3D inCube(const Scenario& scenario, Place place);

} // namespace ionfront
