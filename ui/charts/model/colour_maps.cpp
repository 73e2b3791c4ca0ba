#include "ui/charts/model/colour_maps.h"

#include "core/base/lookup.h"

#include <cmath>

namespace ionfront {
namespace {

using Stops = std::array<QRgb, 18>;

// These are every 15th colour of viridis, magma and inferno (Smith & van der Walt), cividis (Nuñez, Anderton & Renslow
// 2018) and RdBu (Brewer).
constexpr Stops viridis{0x440154, 0x481769, 0x472a7a, 0x433d84, 0x3d4e8a, 0x355e8d, 0x2e6d8e, 0x297b8e, 0x23898e,
                        0x1f978b, 0x21a585, 0x2eb37c, 0x46c06f, 0x65cb5e, 0x89d548, 0xb0dd2f, 0xd8e219, 0xfde725};
constexpr Stops magma{0x000004, 0x090720, 0x1a1042, 0x311165, 0x4a1079, 0x621980, 0x792282, 0x912b81, 0xaa337d,
                      0xc23b75, 0xd9466b, 0xec5860, 0xf7725c, 0xfc8e64, 0xfeaa74, 0xfec68a, 0xfde2a3, 0xfcfdbf};
constexpr Stops cividis{0x00224e, 0x002d68, 0x163770, 0x2e416d, 0x3f4c6c, 0x4e566c, 0x5c616e, 0x696b71, 0x767676,
                        0x838179, 0x928c78, 0xa09875, 0xafa471, 0xbfb06b, 0xcfbd62, 0xdfca57, 0xf0d846, 0xfee838};
constexpr Stops inferno{0x000004, 0x0a0722, 0x1e0c45, 0x380962, 0x510e6c, 0x69166e, 0x801f6c, 0x982766, 0xb0315b,
                        0xc63d4d, 0xd94d3d, 0xe9612b, 0xf47918, 0xfa9407, 0xfcb014, 0xf8cd37, 0xf2ea69, 0xfcffa4};
constexpr Stops diverging{0x053061, 0x15508d, 0x276eb0, 0x3b88be, 0x5fa5cd, 0x8dc2dc, 0xb3d6e8, 0xd5e7f1, 0xecf2f5,
                          0xf9efe9, 0xfcdecd, 0xf9c2a7, 0xf2a17f, 0xe17860, 0xce4f45, 0xb82531, 0x930e26, 0x67001f};

// The next three rise in even steps of CIE lightness. This one runs from night through gold to white.
constexpr Stops sunlight{0x070e1e, 0x141b28, 0x202633, 0x353036, 0x4b3b37, 0x604537, 0x774f36, 0x8e5a35, 0xa56433,
                         0xb87132, 0xc68130, 0xd5912d, 0xe3a22b, 0xebb538, 0xf2c847, 0xf8da7d, 0xfdecb0, 0xfffde5};

// This runs from the scene's grey fog of neutral gas to its pink glow of ionised gas.
constexpr Stops glow{0x1d2634, 0x232f3e, 0x293749, 0x2f4055, 0x38495f, 0x445269, 0x67546c, 0x89536e, 0xa75172,
                     0xc54c75, 0xd5527f, 0xe65989, 0xf56094, 0xf7749e, 0xf886a9, 0xf997b4, 0xfba7bf, 0xfcb6ca};

// This runs from black through teal to white, and so has the colour of neither kind of gas.
constexpr Stops aurora{0x070b11, 0x0e1a20, 0x0c272f, 0x06343f, 0x01424c, 0x025057, 0x015f62, 0x006e6d, 0x067e77,
                       0x1a8d7f, 0x289d86, 0x33ad8e, 0x42bd95, 0x69cba0, 0x89d8ac, 0xa8e5b9, 0xccf0d0, 0xeffae7};

ColourMap greys() {
    ColourMap colours{};
    for (int i = 0; i < std::ssize(colours); ++i) {
        colours.at(i) = qRgb(i, i, i);
    }
    return colours;
}

ColourMap blended(const Stops& stops) {
    constexpr int spacing = 15;
    ColourMap colours{};
    for (int i = 0; i < std::ssize(colours); ++i) {
        const QRgb below = stops.at(i / spacing);
        const QRgb above = stops.at((i + spacing - 1) / spacing);
        const auto mix = [i](int from, int to) { return from + (to - from) * (i % spacing) / spacing; };
        colours.at(i) =
            qRgb(mix(qRed(below), qRed(above)), mix(qGreen(below), qGreen(above)), mix(qBlue(below), qBlue(above)));
    }
    return colours;
}

ColourMap reversed(ColourMap colours) {
    std::ranges::reverse(colours);
    return colours;
}

} // namespace

std::span<const NamedColourMap> colourMaps() {
    static const auto maps = std::to_array<NamedColourMap>({
        {Colours::Glow, "glow", blended(glow)},
        {Colours::GlowReversed, "glow-reversed", reversed(blended(glow))},
        {Colours::Aurora, "aurora", blended(aurora)},
        {Colours::Viridis, "viridis", blended(viridis)},
        {Colours::Magma, "magma", blended(magma)},
        {Colours::Cividis, "cividis", blended(cividis)},
        {Colours::Inferno, "inferno", blended(inferno)},
        {Colours::Sunlight, "sunlight", blended(sunlight)},
        {Colours::ViridisReversed, "viridis-reversed", reversed(blended(viridis))},
        {Colours::InfernoReversed, "inferno-reversed", reversed(blended(inferno))},
        {Colours::Grey, "grey", greys()},
        {Colours::Diverging, "diverging", blended(diverging)},
    });
    return maps;
}

const ColourMap& colourMapOf(Colours colours) {
    return rowWith(colourMaps(), &NamedColourMap::colours, colours).map;
}

ColourMap colourMapOf(Colours colours, const Axis& bar) {
    const ColourMap& even = colourMapOf(colours);
    if (colours != Colours::GlowReversed || !bar.turn) {
        return even;
    }
    constexpr Interval levelsOfTurn{120, 180}; // These are the first full pink and the lightest grey.
    const Interval turn{bar.shareOf(bar.turn->from), bar.shareOf(bar.turn->to)};
    ColourMap stretched{};
    for (std::size_t i = 0; i < stretched.size(); ++i) {
        const double share = (static_cast<double>(i) + 0.5) / static_cast<double>(stretched.size());
        const double level = share < turn.from ? levelsOfTurn.from * share / turn.from
                             : share < turn.to ? levelsOfTurn.at((share - turn.from) / turn.size())
                                               : std::lerp(levelsOfTurn.to, 255.0, (share - turn.to) / (1 - turn.to));
        stretched.at(i) = even.at(std::lround(std::fmin(std::fmax(level, 0), 255)));
    }
    return stretched;
}

} // namespace ionfront
