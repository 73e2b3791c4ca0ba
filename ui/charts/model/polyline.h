#pragma once

#include <QPolygonF>

/// Curves are cut to their axes here, since QSvgGenerator ignores a painter's clipping.
namespace ionfront {

/// Returns the thinned pieces of a line between its gaps, which are NaN.
QList<QPolygonF> piecesOf(const QPolygonF& line);

/// Returns the thinned pieces of a line, as far as they lie inside a rectangle or on its edge.
QList<QPolygonF> visibleStretches(const QPolygonF& line, QRectF inside);

/// Returns the stretches of a line that lie inside a rectangle.
QList<QPolygonF> clipped(const QPolygonF& line, QRectF inside);

/// Returns the part of a rectangle that lies beneath a line which runs from left to right.
QPolygonF areaBeneath(const QPolygonF& line, QRectF inside);

/// Returns points along a line that are `spacing` apart.
QPolygonF pointsAlong(const QPolygonF& line, double spacing);

/// Returns the line without the points that move it by less than `tolerance`.
QPolygonF simplified(const QPolygonF& line, double tolerance);

} // namespace ionfront
