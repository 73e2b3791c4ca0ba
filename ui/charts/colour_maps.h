#pragma once

#include <QRgb>

#include <array>
#include <string_view>

namespace ionfront {

/// Each is colour-blind safe, and even in lightness; the last, for comparisons, on either side of its middle.
enum class Colours : std::uint8_t { Viridis, Magma, Cividis, Inferno, Grey, Diverging };

inline constexpr std::array<std::string_view, 6> colourNames{"viridis", "magma", "cividis",
                                                             "inferno", "grey",  "diverging"};

using ColourMap = std::array<QRgb, 256>;

const ColourMap& colourMapOf(Colours colours);

} // namespace ionfront
