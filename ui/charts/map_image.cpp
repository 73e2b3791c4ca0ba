#include "ui/charts/map_image.h"

#include "ui/charts/map_reader.h"

#include <bit>
#include <cmath>

namespace ionfront {
namespace {

/// On a logarithmic scale the leading bits of a float are looked up, which is far quicker than a logarithm.
class Colouring {
public:
    Colouring(Colours colours, Axis bar) : colours_(colourMapOf(colours)), bar_(std::move(bar)) {
        constexpr int mostEntries = 2048;
        if (bar_.scale == Scale::Logarithmic) {
            lowest_ = bitsOf(static_cast<float>(std::clamp(bar_.range.from, 1e-44, 1e37)));
            const std::int32_t span = bitsOf(static_cast<float>(std::clamp(bar_.range.to, 1e-44, 1e38))) - lowest_;
            dropped_ = std::bit_width(static_cast<unsigned>(span / mostEntries));
            for (int entry = 0; entry <= span >> dropped_; ++entry) {
                table_.push_back(colourOf(std::bit_cast<float>(lowest_ + (entry << dropped_))));
            }
        }
    }

    void paint(std::span<const float> values, QRgb* pixels) const {
        if (table_.empty()) {
            std::ranges::transform(values, pixels, [this](float value) { return colourOf(value); });
            return;
        }
        std::ranges::transform(
            values, pixels, [table = std::span(table_), lowest = lowest_, dropped = dropped_](float value) {
                const auto entry = static_cast<std::size_t>(std::max(bitsOf(value) - lowest, 0) >> dropped);
                return std::isnan(value) ? 0 : table[std::min(entry, table.size() - 1)];
            });
    }

private:
    static std::int32_t bitsOf(float value) { return std::bit_cast<std::int32_t>(std::abs(value)); }

    [[nodiscard]] QRgb colourOf(float value) const {
        return std::isnan(value) ? 0 : colours_[static_cast<int>(std::clamp(256 * bar_.shareOf(value), 0.0, 255.0))];
    }

    const ColourMap& colours_;
    Axis bar_;
    std::int32_t lowest_ = 0;
    int dropped_ = 0;
    std::vector<QRgb> table_;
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

/// Paints the lines of the image from `line` up, as far as the run reaches, and returns the next line.
int paintLines(QImage& image, int line, const PlotInputs& inputs, const SampledRun& run, const MapSettings& map,
               const Colouring& colouring) {
    const MapReader reader(run, map, inputs.pinned);
    if (!reader.possible()) {
        return line;
    }
    const Thinning& thinning = run.thinning();
    const std::vector<int> columns = firstSamples(inputs.view.xZoom.scaled(inputs.scenario().length()), image.width(),
                                                  [&](double x) { return thinning.columnAt(x); });
    const std::vector<int> rows = firstSamples(inputs.view.timeZoom.scaled(inputs.scenario().duration()),
                                               image.height(), [&](double time) { return thinning.rowHolding(time); });
    const bool largest = map.comparison == Comparison::None && info(map.channel.field).shrinking == Shrinking::Largest;
    std::vector<int> lasts(image.width());
    int widest = 1;
    for (std::size_t x = 0; x < lasts.size(); ++x) {
        lasts[x] = std::max(columns[x], columns[x + 1] - 1);
        widest = std::max(widest, lasts[x] - columns[x] + 1);
    }
    FieldReader channel(run, map.channel);
    Samples byColumn;
    Samples byPixel(image.width());
    for (; line < image.height() && run.hasRow(rows[line]); ++line) {
        const int end = std::clamp(rows[line + 1], rows[line] + 1, run.lastRow() + 1);
        if (largest) {
            byColumn.assign(thinning.columns(), 0);
            for (int row = rows[line]; row < end; ++row) {
                const Samples& samples = channel.row(row);
                for (std::size_t column = 0; column < byColumn.size(); ++column) {
                    byColumn[column] = std::max(byColumn[column], std::abs(samples[column]));
                }
            }
            std::ranges::transform(lasts, byPixel.begin(), [&byColumn](int last) { return byColumn[last]; });
            for (int offset = 0; offset < widest - 1; ++offset) {
                for (std::size_t x = 0; x < byPixel.size(); ++x) {
                    byPixel[x] = std::max(byPixel[x], byColumn[std::min(columns[x] + offset, lasts[x])]);
                }
            }
        } else {
            for (std::size_t x = 0; x < byPixel.size(); ++x) {
                byPixel[x] = reader.at((rows[line] + end - 1) / 2, (columns[x] + lasts[x]) / 2);
            }
        }
        colouring.paint(byPixel, reinterpret_cast<QRgb*>(image.scanLine(image.height() - 1 - line)));
    }
    return line;
}

} // namespace

QImage mapImage(const PlotInputs& inputs, const MapSettings& map, Colours colours, const Axis& bar, QSize pixels) {
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    const Colouring colouring(colours, bar);
    int line = paintLines(image, 0, inputs, inputs.run, map, colouring);
    line = inputs.previous ? paintLines(image, line, inputs, *inputs.previous, map, colouring) : line;
    std::fill_n(image.bits(), (image.height() - line) * image.bytesPerLine(), 0);
    if (line == image.height() && map.comparison == Comparison::None) {
        image.reinterpretAsFormat(QImage::Format_RGB32); // so it is copied, not blended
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
