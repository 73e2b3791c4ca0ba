#include "ui/charts/view/map_image.h"

#include "ui/charts/view/map_reader.h"

#include <bit>
#include <cmath>

namespace ionfront {
namespace {

/// Turns values into colours. On a logarithmic scale it looks up the leading bits of a float, which is far quicker than
/// a logarithm.
class Colouring {
public:
    Colouring(Colours colours, Axis bar) : colours_(colourMapOf(colours)), bar_(std::move(bar)) {
        constexpr int mostEntries = 2048;
        if (bar_.scale == Scale::Logarithmic) {
            lowestBits_ = bitsOf(static_cast<float>(std::clamp(bar_.range.from, 1e-44, 1e37)));
            const std::int32_t span = bitsOf(static_cast<float>(std::clamp(bar_.range.to, 1e-44, 1e38))) - lowestBits_;
            droppedBits_ = std::bit_width(static_cast<unsigned>(span / mostEntries));
            for (int entry = 0; entry <= span >> droppedBits_; ++entry) {
                table_.push_back(colourOf(std::bit_cast<float>(lowestBits_ + (entry << droppedBits_))));
            }
        }
    }

    void paint(std::span<const float> values, QRgb* pixels) const {
        if (table_.empty()) {
            std::ranges::transform(values, pixels, [this](float value) { return colourOf(value); });
            return;
        }
        std::ranges::transform(
            values, pixels, [table = std::span(table_), lowest = lowestBits_, dropped = droppedBits_](float value) {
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
    std::int32_t lowestBits_ = 0;
    int droppedBits_ = 0;
    std::vector<QRgb> table_;
};

/// Returns the index of the first sample in each pixel, and then the index after the last sample.
template <class SampleAt>
std::vector<int> firstSamples(const Axis& axis, int pixels, SampleAt sampleAt) {
    std::vector<int> first(pixels + 1);
    for (int pixel = 0; pixel < pixels; ++pixel) {
        first[pixel] = sampleAt(axis.valueAt((pixel + 1e-3) / pixels));
    }
    first.back() = sampleAt(axis.range.to) + 1;
    return first;
}

/// Paints the lines of the image from `line` up, as far as the run reaches, and returns the next line.
int paintLines(QImage& image, int line, const PlotInputs& inputs, const SampledRun& run, const MapSettings& map,
               const ChartAxes& axes, const Colouring& colouring) {
    const MapReader reader(run, map, inputs.pinned);
    if (!reader.possible()) {
        return line;
    }
    const Thinning& thinning = run.thinning();
    const std::vector<int> columns =
        firstSamples(axes.x, image.width(), [&](double x) { return thinning.columnAt(x); });
    const std::vector<int> rows =
        firstSamples(axes.y, image.height(), [&](double time) { return thinning.rowHolding(time); });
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

QImage mapImage(const PlotInputs& inputs, const MapSettings& map, Colours colours, const ChartAxes& axes,
                QSize pixels) {
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    const Colouring colouring(colours, axes.right.value());
    int line = paintLines(image, 0, inputs, inputs.run, map, axes, colouring);
    line = inputs.previous ? paintLines(image, line, inputs, *inputs.previous, map, axes, colouring) : line;
    std::fill_n(image.bits(), (image.height() - line) * image.bytesPerLine(), 0);
    if (line == image.height() && map.comparison == Comparison::None) {
        image.reinterpretAsFormat(QImage::Format_RGB32); // An opaque image is copied, which is quicker than blending.
    }
    return image;
}

double ValueGrid::valueAt(Point at) const {
    return values.empty() || columnAt(at.x) < 0 || rowAt(at.y) < 0 ? NAN
                                                                   : values[rowAt(at.y) * columns + columnAt(at.x)];
}

QImage gridImage(const ValueGrid& grid, Colours colours, const ChartAxes& axes, QSize pixels) {
    std::vector<QRgb> cells(grid.values.size());
    Colouring(colours, axes.right.value()).paint(grid.values, cells.data());
    std::vector<int> columns(pixels.width());
    for (int x = 0; x < pixels.width(); ++x) {
        columns[x] = grid.columnAt(axes.x.valueAt((x + 0.5) / pixels.width()));
    }
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < pixels.height(); ++y) {
        const int row = cells.empty() ? -1 : grid.rowAt(axes.y.valueAt(1 - (y + 0.5) / pixels.height()));
        std::ranges::transform(columns, reinterpret_cast<QRgb*>(image.scanLine(y)), [&](int column) {
            return row < 0 || column < 0 ? 0 : cells[row * grid.columns + column];
        });
    }
    return image;
}

double RoundProfile::valueAt(double r) const {
    if (profile.empty() || r > radius) {
        return NAN;
    }
    const auto outer = std::ranges::lower_bound(profile, r - profile.front().x, {}, &Point::x);
    return (outer == profile.end() ? profile.back() : *outer).y;
}

QImage roundImage(const RoundProfile& round, Colours colours, const ChartAxes& axes, QSize pixels) {
    const Interval across = axes.x.range;
    const Interval up = axes.y.range;
    const double nearest = std::hypot(across.clamp(0), up.clamp(0));
    const double perRing = across.size() / pixels.width() / 2;
    const int rings = 2 * (pixels.width() + pixels.height());
    Samples values(rings);
    for (int ring = 0; ring < rings; ++ring) {
        values[ring] = static_cast<float>(round.valueAt(nearest + (ring + 0.5) * perRing));
    }
    std::vector<QRgb> ringColours(rings);
    Colouring(colours, axes.right.value()).paint(values, ringColours.data());
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    for (int row = 0; row < image.height(); ++row) {
        auto* const line = reinterpret_cast<QRgb*>(image.scanLine(row));
        const double y = up.at(1 - (row + 0.5) / image.height());
        for (int column = 0; column < image.width(); ++column) {
            const double x = across.at((column + 0.5) / image.width());
            line[column] = ringColours[static_cast<int>(
                std::clamp((std::sqrt(x * x + y * y) - nearest) / perRing, 0.0, rings - 1.0))];
        }
    }
    return image;
}

} // namespace ionfront
