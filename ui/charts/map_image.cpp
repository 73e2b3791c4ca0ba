#include "ui/charts/map_image.h"

#include "ui/charts/pane_reader.h"

#include <bit>
#include <cmath>

namespace ionfront {
namespace {

/// Within 0.005, which is far less than one colour.
float quickLog2(float value) {
    const auto bits = std::bit_cast<std::int32_t>(value);
    const float above = static_cast<float>(bits & 0x7FFFFF) * 0x1p-23F;
    return static_cast<float>((bits >> 23) - 127) + above + 0.3431F * above * (1 - above);
}

class Colouring {
public:
    Colouring(Colours colours, Axis bar) : colours_(colourMapOf(colours)), bar_(std::move(bar)) {}

    /// Overwrites the values.
    void paint(std::span<float> values, QRgb* pixels) const {
        if (bar_.scale == Scale::Logarithmic && bar_.range.to > 10 * bar_.range.from) {
            const auto bottom = static_cast<float>(std::log2(bar_.range.from));
            const auto perOctave = static_cast<float>(1 / std::log2(bar_.range.to / bar_.range.from));
            for (float& value : values) {
                const float share = (quickLog2(value) - bottom) * perOctave;
                value = std::isnan(value) ? value : share;
            }
        } else {
            std::ranges::transform(values, values.begin(),
                                   [this](float value) { return static_cast<float>(bar_.shareOf(value)); });
        }
        for (const float share : values) {
            *pixels++ = std::isnan(share) ? 0 : colours_[static_cast<int>(std::clamp(share * 256, 0.0F, 255.0F))];
        }
    }

private:
    const ColourMap& colours_;
    Axis bar_;
};

/// The first sample of each pixel, and of the one after the last.
template <class SampleAt>
std::vector<int> firstSamples(Interval range, int pixels, SampleAt sampleAt) {
    std::vector<int> first(pixels + 1);
    for (int pixel = 0; pixel < pixels; ++pixel) {
        first[pixel] = sampleAt(range.at((pixel + 1e-3) / pixels));
    }
    first.back() = sampleAt(range.to) + 1;
    return first;
}

/// Paints the lines of the image from `line` up, as far as the picture reaches, and returns the next line.
int paintLines(QImage& image, int line, const Scene& scene, const Picture& picture, const Pane& pane,
               const Colouring& colouring) {
    const PaneReader reader(picture, pane, scene.pinned);
    if (!reader.possible()) {
        return line;
    }
    const Thinning& thinning = picture.thinning();
    const std::vector<int> columns = firstSamples(scene.view.xZoom.scaled(scene.scenario().length()), image.width(),
                                                  [&](double x) { return thinning.columnAt(x); });
    const std::vector<int> rows = firstSamples(scene.view.timeZoom.scaled(scene.scenario().duration()), image.height(),
                                               [&](double time) { return thinning.rowHolding(time); });
    const bool largest = pane.comparison == Comparison::None && !isTimeScale(pane.channel.field);
    ChannelReader channel(picture, pane.channel);
    Samples byColumn;
    Samples byPixel(image.width());
    for (; line < image.height() && picture.hasRow(rows[line]); ++line) {
        const int end = std::clamp(rows[line + 1], rows[line] + 1, picture.lastRow() + 1);
        byColumn.assign(thinning.columns(), 0);
        for (int row = rows[line]; largest && row < end; ++row) {
            std::ranges::transform(channel.row(row), byColumn, byColumn.begin(),
                                   [](float value, float most) { return std::max(most, std::abs(value)); });
        }
        for (std::size_t x = 0; x < byPixel.size(); ++x) {
            const int last = std::max(columns[x], columns[x + 1] - 1);
            float value = largest ? std::max(byColumn[columns[x]], byColumn[last])
                                  : reader.at((rows[line] + end - 1) / 2, (columns[x] + last) / 2);
            for (int column = columns[x] + 1; largest && column < last; ++column) {
                value = std::max(value, byColumn[column]);
            }
            byPixel[x] = value;
        }
        colouring.paint(byPixel, reinterpret_cast<QRgb*>(image.scanLine(image.height() - 1 - line)));
    }
    return line;
}

} // namespace

QImage mapImage(const Scene& scene, const Pane& pane, Colours colours, const Axis& bar, QSize pixels) {
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    const Colouring colouring(colours, bar);
    const int line = paintLines(image, 0, scene, scene.run, pane, colouring);
    if (scene.beneath) {
        paintLines(image, line, scene, *scene.beneath, pane, colouring);
    }
    return image;
}

QImage roundImage(const std::vector<Point>& profile, double radius, Colours colours, const Axis& bar, QSize pixels) {
    const int rings = pixels.width();
    Samples values(rings + 1, NAN);
    for (int ring = 0; ring < rings && !profile.empty(); ++ring) {
        const auto outer =
            std::ranges::lower_bound(profile, radius * (ring + 0.5) / rings - profile.front().x, {}, &Point::x);
        values[ring] = static_cast<float>((outer == profile.end() ? profile.back() : *outer).y);
    }
    std::vector<QRgb> ringColours(rings + 1);
    Colouring(colours, bar).paint(values, ringColours.data());
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < image.height(); ++y) {
        auto* const line = reinterpret_cast<QRgb*>(image.scanLine(y));
        const double up = (2 * y + 1.0) / image.height() - 1;
        for (int x = 0; x < rings; ++x) {
            const double across = (2 * x + 1.0) / rings - 1;
            line[x] = ringColours[std::min(static_cast<int>(rings * std::sqrt(across * across + up * up)), rings)];
        }
    }
    return image;
}

} // namespace ionfront
