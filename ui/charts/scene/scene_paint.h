#pragma once

#include <QPainter>
#include <QVector3D>

#include <cmath>

namespace ionfront {

/// The colours of all scenes have red, green and blue from 0 to 1.
namespace scene_colours {

inline constexpr QVector3D space{0.02F, 0.025F, 0.065F};
inline constexpr QVector3D fog{0.66F, 0.76F, 0.88F};
inline constexpr QVector3D hydrogenGlow{1.0F, 0.1F, 0.36F};
inline constexpr QVector3D heliumGlow{0.08F, 0.62F, 1.0F};
inline constexpr QVector3D frontGlow{1.0F, 0.4F, 0.07F};
inline constexpr QVector3D ultraviolet{0.36F, 0.2F, 1.0F};

} // namespace scene_colours

/// Maps an amount onto 0 to 1, and 1 onto one half. The lower the power, the more decades it tells apart.
inline float response(double amount, double power = 0.5) {
    const float raised = std::pow(static_cast<float>(std::min(amount, 1e30)), static_cast<float>(power));
    return raised / (1 + raised);
}

/// Returns a colour with light added to it. The sum never overflows.
inline QVector3D lit(QVector3D colour, QVector3D light) {
    const QVector3D passed(std::exp(-light.x()), std::exp(-light.y()), std::exp(-light.z()));
    return QVector3D(1, 1, 1) - (QVector3D(1, 1, 1) - colour) * passed;
}

inline QRgb packed(QVector3D colour) {
    const auto level = [](float part) { return static_cast<int>(255 * part); };
    return qRgb(level(colour.x()), level(colour.y()), level(colour.z()));
}

/// Paints a glow that fades from its centre to these radii.
void paintHalo(QPainter& painter, QPointF centre, QSizeF radii, QColor colour);

/// Paints a star whose glow has a radius of about `unit` at a brightness of 1. One that is off is a small ring.
void paintStar(QPainter& painter, QPointF centre, double unit, double brightness);

} // namespace ionfront
