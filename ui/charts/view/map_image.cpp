#include "ui/charts/view/map_image.h"

#include "ui/charts/view/map_reader.h"

#include <bit>
#include <cmath>

namespace ionfront {
namespace {

/// Turns values into colours, by way of their entries in a table. A larger value never has an earlier entry. On a
/// logarithmic scale the entry comes from the leading bits of a float, which is far quicker than a logarithm.
class Colouring {
public:
    Colouring(Colours colours, Axis bar) : bar_(std::move(bar)) {
        constexpr int mostEntries = 2048;
        const ColourMap map = colourMapOf(colours, bar_);
        if (bar_.scale == Scale::Logarithmic) {
            lowestBits_ = bitsOf(static_cast<float>(std::clamp(bar_.range.from, 1e-44, 1e37)));
            const std::int32_t span = bitsOf(static_cast<float>(std::clamp(bar_.range.to, 1e-44, 1e38))) - lowestBits_;
            droppedBits_ = std::bit_width(static_cast<unsigned>(span / mostEntries));
            for (int entry = 0; entry <= span >> droppedBits_; ++entry) {
                const auto value = std::bit_cast<float>(lowestBits_ + (entry << droppedBits_));
                table_.push_back(map[levelOf(bar_.shareOf(value))]);
            }
        } else {
            table_.assign(map.begin(), map.end());
        }
        table_.push_back(0);
    }

    /// Returns the colours of the entries. The last is transparent, and is that of NaN.
    [[nodiscard]] std::span<const QRgb> table() const { return table_; }

    void findEntries(std::span<const float> values, std::span<int> entries) const {
        const auto findBy = [&, none = static_cast<int>(table_.size()) - 1](auto entryOf) {
            std::ranges::transform(values, entries.begin(), [=](float value) {
                const int entry = std::min(entryOf(value), none - 1);
                return std::isnan(value) ? none : entry;
            });
        };
        if (bar_.scale == Scale::Logarithmic) {
            findBy([lowest = lowestBits_, dropped = droppedBits_](float value) {
                return std::max(bitsOf(value) - lowest, 0) >> dropped;
            });
        } else if (bar_.scale == Scale::Linear) {
            findBy([range = bar_.range](float value) { return levelOf((value - range.from) / range.size()); });
        } else {
            findBy([this](float value) { return levelOf(bar_.shareOf(value)); });
        }
    }

    void paint(std::span<const float> values, QRgb* pixels) const {
        std::vector<int> entries(values.size());
        findEntries(values, entries);
        std::ranges::transform(entries, pixels, [this](int entry) { return table_[entry]; });
    }

private:
    static std::int32_t bitsOf(float value) { return std::bit_cast<std::int32_t>(std::abs(value)); }

    /// Returns one of a colour map's 256 levels, and the first for NaN.
    static int levelOf(double share) { return static_cast<int>(std::min(std::max(0.0, 256 * share), 255.0)); }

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

/// Holds the first and the last of the samples that fall into a pixel.
struct SampleSpan {
    int first = 0;
    int last = 0;

    [[nodiscard]] int middle() const { return (first + last) / 2; }
    bool operator==(const SampleSpan&) const = default;
};

/// Paints one line of a map from some of a run's rows.
class LinePainter {
public:
    LinePainter(const SampledRun& run, const MapSettings& map, const MapReader& reader, const Colouring& colouring,
                const std::vector<int>& firstColumns)
        : reader_(reader),
          channel_(run, map.channel),
          colouring_(colouring),
          shrinking_(map.comparison == Comparison::None ? info(map.channel.field).shrinking : Shrinking::Middle),
          entries_(run.thinning().columns()) {
        for (std::size_t x = 0; x + 1 < firstColumns.size(); ++x) {
            const SampleSpan span{firstColumns[x], std::max(firstColumns[x], firstColumns[x + 1] - 1)};
            if (span.last - span.first > 1) {
                widePixels_.push_back(x);
            }
            columns_.push_back(span);
        }
    }

    void paint(SampleSpan rows, QRgb* pixels) {
        shrinking_ == Shrinking::Largest ? paintLargest(rows, pixels) : paintMiddle(rows, pixels);
    }

private:
    void paintLargest(SampleSpan rows, QRgb* pixels) {
        values_.assign(entries_.size(), 0);
        for (int row = rows.first; row <= rows.last; ++row) {
            const Samples& samples = channel_.row(row);
            for (std::size_t column = 0; column < values_.size(); ++column) {
                values_[column] = std::max(values_[column], std::abs(samples[column]));
            }
        }
        colouring_.findEntries(values_, entries_);
        const std::span<const int> entries = entries_;
        const std::span<const QRgb> table = colouring_.table();
        std::ranges::transform(columns_, pixels, [entries, table](SampleSpan span) {
            return table[std::max(entries[span.first], entries[span.last])];
        });
        for (const std::size_t x : widePixels_) {
            pixels[x] =
                table[std::ranges::max(entries.subspan(columns_[x].first, columns_[x].last - columns_[x].first + 1))];
        }
    }

    void paintMiddle(SampleSpan rows, QRgb* pixels) {
        values_.resize(columns_.size());
        for (std::size_t x = 0; x < columns_.size(); ++x) {
            const bool repeats = x > 0 && columns_[x] == columns_[x - 1];
            values_[x] = repeats ? values_[x - 1] : reader_.at(rows.middle(), columns_[x].middle());
        }
        colouring_.paint(values_, pixels);
    }

    const MapReader& reader_;
    FieldReader channel_;
    const Colouring& colouring_;
    Shrinking shrinking_;
    std::vector<SampleSpan> columns_;
    std::vector<std::size_t> widePixels_; ///< These have samples between their first and their last.
    Samples values_;
    std::vector<int> entries_;
};

/// Paints the lines of the image from `line` up, as far as the run reaches, and returns the next line.
int paintLines(QImage& image, int line, const PlotInputs& inputs, const SampledRun& run, const MapSettings& map,
               const ChartAxes& axes, const Colouring& colouring) {
    const MapReader reader(run, map, inputs.pinned);
    if (!reader.possible()) {
        return line;
    }
    const Thinning& thinning = run.thinning();
    LinePainter painter(run, map, reader, colouring,
                        firstSamples(axes.x, image.width(), [&](double x) { return thinning.columnAt(x); }));
    const std::vector<int> firstRows =
        firstSamples(axes.y, image.height(), [&](double time) { return thinning.rowHolding(time); });
    std::optional<SampleSpan> below;
    for (; line < image.height() && run.hasRow(firstRows[line]); ++line) {
        const SampleSpan rows{firstRows[line], std::clamp(firstRows[line + 1] - 1, firstRows[line], run.lastRow())};
        const int y = image.height() - 1 - line;
        if (std::exchange(below, rows) == rows) {
            std::copy_n(image.constScanLine(y + 1), image.bytesPerLine(), image.scanLine(y));
        } else {
            painter.paint(rows, reinterpret_cast<QRgb*>(image.scanLine(y)));
        }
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
