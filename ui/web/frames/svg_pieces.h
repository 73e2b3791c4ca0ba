#pragma once

#include "ui/render/recording.h"

namespace ionfront {

/// Returns all that a recording draws over its maps, as SVG groups from the lowest up. Each group carries its own pen
/// and font, so those that two frames have in common, such as the axes, need to be stored only once.
QStringList svgPiecesOf(const Recording& recording);

/// Returns a piece without the attributes and the digits that make no difference on a web page.
QString shortenedPiece(QString piece);

} // namespace ionfront
