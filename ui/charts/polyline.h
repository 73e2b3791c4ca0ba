#pragma once

#include <QPolygonF>

/// Curves are cut to their axes here, since QSvgGenerator ignores a painter's clipping.
namespace ionfront {

/// The stretches of a line that lie inside a rectangle.
QList<QPolygonF> clipped(const QPolygonF& line, QRectF inside);

/// The area between a line that runs from left to right and the bottom of a rectangle, within that.
QPolygonF areaBeneath(const QPolygonF& line, QRectF inside);

/// Every so many pixels along a line.
QPolygonF pointsAlong(const QPolygonF& line, double first, double spacing);

/// Without the points that move the line by less than `tolerance`. Stroking takes time by the point.
QPolygonF simplified(const QPolygonF& line, double tolerance);

} // namespace ionfront
