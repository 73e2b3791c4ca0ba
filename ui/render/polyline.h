#pragma once

#include <QPolygonF>

/// Curves are cut to their axes here, since QSvgGenerator ignores a painter's clipping.
namespace ionfront {

/// The thinned pieces of a line between its gaps, which are points that are not a number.
QList<QPolygonF> piecesOf(const QPolygonF& line);

/// Those pieces, as far as they lie inside a rectangle or on its edge.
QList<QPolygonF> visibleStretches(const QPolygonF& line, QRectF inside);

/// The stretches of a line that lie inside a rectangle.
QList<QPolygonF> clipped(const QPolygonF& line, QRectF inside);

/// The area between a line that runs from left to right and the bottom of a rectangle, within that.
QPolygonF areaBeneath(const QPolygonF& line, QRectF inside);

/// Every so many pixels along a line.
QPolygonF pointsAlong(const QPolygonF& line, double first, double spacing);

/// Without the points that move the line by less than `tolerance`. Stroking takes time by the point.
QPolygonF simplified(const QPolygonF& line, double tolerance);

} // namespace ionfront
