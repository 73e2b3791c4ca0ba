#pragma once

#include "ui/charts/model/axis.h"

#include <QRgb>

#include <array>
#include <span>
#include <string_view>

namespace ionfront {

/// Each map is colour-blind safe and even in lightness. The diverging one is so on either side of its middle.
enum class Colours : std::uint8_t {
    Viridis,
    Magma,
    Cividis,
    Inferno,
    Sunlight,
    ViridisReversed,
    InfernoReversed,
    Grey,
    Diverging,
    Glow,
    GlowReversed,
    Aurora,
};

using ColourMap = std::array<QRgb, 256>;

struct NamedColourMap {
    Colours colours;
    std::string_view key;
    ColourMap map;
};

std::span<const NamedColourMap> colourMaps();
const ColourMap& colourMapOf(Colours colours);

/// Returns the colours along a bar. Those of neutral gas are stretched, so that they turn where the bar says.
ColourMap colourMapOf(Colours colours, const Axis& bar);

} // namespace ionfront
