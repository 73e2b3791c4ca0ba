#include "ui/plots/map_image.h"

#include "ui/plots/colour_maps.h"

#include <bit>
#include <cmath>

namespace ionfront {
namespace {

/// Within 0.005, which is far less than one colour.
float quickLog2(float value) {
    const auto bits = std::bit_cast<std::uint32_t>(value);
    const float above = static_cast<float>(bits & 0x7FFFFFU) * 0x1p-23F;
    return static_cast<float>(static_cast<int>(bits >> 23U) - 127) + above + 0.3431F * above * (1 - above);
}

/// The first sample of each pixel, and of the one after the last.
template <class SampleAt>
std::vector<int> firstSamples(Interval range, int pixels, SampleAt sampleAt) {
    std::vector<int> first(pixels + 1);
    for (int pixel = 0; pixel < pixels; ++pixel) {
        first[pixel] = sampleAt(range.at(static_cast<double>(pixel) / pixels));
    }
    first.back() = sampleAt(range.to) + 1;
    return first;
}

} // namespace

QImage mapImage(const Picture& picture, Field field, const MapWindow& window) {
    QImage image(window.pixels, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    const Thinning thinning = picture.thinning();
    const std::vector<int> columns =
        firstSamples(window.x, image.width(), [&](double x) { return thinning.columnAt(x); });
    const std::vector<int> rows =
        firstSamples(window.time, image.height(), [&](double time) { return thinning.rowAt(time); });
    const ColourMap& colours = colourMapOf(field);
    const auto bottom = static_cast<float>(std::log2(window.values.from));
    const auto coloursPerOctave = static_cast<float>(colours.size() / std::log2(window.values.to / window.values.from));
    const int computed = static_cast<int>(picture.rows.size());
    const int width = image.width();

    std::vector<float> largest;
    for (int y = 0; y < image.height() && rows[y] < computed; ++y) {
        largest.assign(thinning.columns(), 0);
        for (int row = rows[y]; row < std::clamp(rows[y + 1], rows[y] + 1, computed); ++row) {
            std::ranges::transform(picture.rows[row]->of(field), largest, largest.begin(),
                                   [](float value, float most) { return std::max(most, std::abs(value)); });
        }
        auto* const line = reinterpret_cast<QRgb*>(image.scanLine(image.height() - 1 - y));
        for (int x = 0; x < width; ++x) {
            float value = largest[columns[x]];
            for (int column = columns[x] + 1; column < columns[x + 1]; ++column) {
                value = std::max(value, largest[column]);
            }
            line[x] =
                colours[value > 0 ? std::clamp(static_cast<int>((quickLog2(value) - bottom) * coloursPerOctave), 0, 255)
                                  : 0];
        }
    }
    return image;
}

} // namespace ionfront
