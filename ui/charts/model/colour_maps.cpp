#include "ui/charts/model/colour_maps.h"

#include "core/base/lookup.h"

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

// This runs from night through gold to white, in even steps of CIE lightness.
constexpr Stops sunlight{0x0b0c21, 0x1b182f, 0x2d203c, 0x432846, 0x5b304a, 0x713a4b, 0x884448, 0x9d4f46, 0xae5e41,
                         0xbc6f3b, 0xc97f37, 0xd79035, 0xe3a233, 0xedb42f, 0xf3c84d, 0xfada71, 0xfeeca8, 0xfffde5};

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

} // namespace ionfront
