#pragma once

#include "core/analysis/plane.h"

#include <QRgb>

namespace ionfront {

using ColourMap = std::array<QRgb, 256>;

/// Each is perceptually uniform and colour-blind safe.
const ColourMap& colourMapOf(Field field);

} // namespace ionfront
