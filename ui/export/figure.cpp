#include "ui/export/figure.h"

#include "core/base/input_error.h"
#include "core/io/atomic_file.h"
#include "ui/charts/chart_painter.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace ionfront {
namespace {

constexpr double millimetresPerInch = 25.4;

/// A figure is laid out in units of a twelfth of its font's size, so lines and margins scale with the text.
constexpr int fontUnits = 12;

constexpr auto sizes = std::to_array<FigureSize>(
    {{"column", "Journal column", {.width = 84}},
     {"page", "Full page width", {}},
     {"slide", "Slide (16:9)", {.width = 254, .height = 142.875, .fontPoints = 13, .dpi = 192}}});

int rowsFor(std::size_t count, int columns) {
    return (static_cast<int>(count) + columns - 1) / columns;
}

double unitsPerMillimetre(const FigureFormat& format) {
    return fontUnits * 72 / (format.fontPoints * millimetresPerInch);
}

} // namespace

std::span<const FigureSize> figureSizes() {
    return sizes;
}

Figure::Figure(std::vector<Chart> charts, const FigureFormat& format) : charts_(std::move(charts)), format_(format) {
    const std::size_t count = charts_.size();
    if (count == 0) {
        throw InputError("choose at least one plot");
    }
    const double width = format.width * unitsPerMillimetre(format);
    const int most = std::clamp(static_cast<int>(width / 215), 1, static_cast<int>(count));
    columns_ = rowsFor(count, rowsFor(count, std::min(most, format.height ? 4 : 3))); // as even as may be
    if (!format.height) {
        const bool maps = std::ranges::any_of(charts_, [](const Chart& chart) { return chart.raster.has_value(); });
        const double cell = std::clamp(width / columns_ * (maps ? 0.95 : 0.68), 200.0, 420.0);
        format_.height = rowsFor(count, columns_) * cell / unitsPerMillimetre(format);
    }
    if (width < 170 || layoutSize().height() / rowsFor(count, columns_) < 110) {
        throw InputError("the plots do not fit: choose fewer, a larger size or a smaller font");
    }
    if (static_cast<double>(pixels().width()) * pixels().height() > FigureFormat::mostPixels) {
        throw InputError("the figure would have more than 60 million pixels: choose a lower resolution");
    }
}

QSize Figure::pixels() const {
    return (millimetres() * format_.dpi / millimetresPerInch).toSize();
}

QSizeF Figure::layoutSize() const {
    return millimetres() * unitsPerMillimetre(format_);
}

void Figure::paint(QPainter& painter, double density) const {
    Style style{.font = fontOfSize(fontUnits), .lineWidth = 1.7};
    style.font.setHintingPreference(QFont::PreferNoHinting);
    painter.fillRect(QRectF({}, layoutSize()).adjusted(0, 0, 1, 1), Qt::white);
    const QSizeF cell(layoutSize().width() / columns_, layoutSize().height() / rowsFor(charts_.size(), columns_));
    std::vector<double> headroom(rowsFor(charts_.size(), columns_));
    for (int i = 0; i < std::ssize(charts_); ++i) {
        double& most = headroom[i / columns_];
        most = std::max(most, LegendLayout(charts_[i], cell.width(), style).heightAbove());
    }
    for (int i = 0; i < std::ssize(charts_); ++i) {
        const auto [row, column] = std::div(i, columns_);
        const Frame frame(charts_[i], QRectF(QPointF(column * cell.width(), row * cell.height()), cell), style,
                          headroom[row]);
        paintAxes(painter, frame, style);
        paintData(painter, charts_[i], frame, style, density);
        paintTitle(painter, charts_[i].heading(), frame, style, frame.bounds.right() - 2);
    }
}

QImage Figure::image(QSize size) const {
    QImage image(size, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    const double scale = size.width() / layoutSize().width();
    painter.scale(scale, scale);
    paint(painter, scale);
    return image;
}

QByteArray Figure::png() const {
    QImage drawn = image(pixels());
    const auto dotsPerMetre = static_cast<int>(std::lround(1000 * format_.dpi / millimetresPerInch));
    drawn.setDotsPerMeterX(dotsPerMetre);
    drawn.setDotsPerMeterY(dotsPerMetre);
    QBuffer buffer;
    drawn.save(&buffer, "PNG");
    return buffer.data();
}

QByteArray Figure::pdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Ionfront");
    writer.setPageSize(QPageSize(millimetres(), QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering); // or the maps are stored as JPEG
    const double scale = writer.width() / layoutSize().width();
    painter.scale(scale, scale);
    paint(painter, pixels().width() / layoutSize().width());
    painter.end();
    return buffer.data();
}

QByteArray Figure::svg() const {
    constexpr int dotsPerInch = 96; // any other, and viewers disagree on the size of the text
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(dotsPerInch);
    generator.setSize((millimetres() * dotsPerInch / millimetresPerInch).toSize());
    generator.setViewBox(QRectF({}, layoutSize() * 2));
    generator.setTitle("Ionfront figure");
    generator.setDescription({});
    QPainter painter(&generator);
    painter.scale(2, 2); // a painter that does not scale is taken for a screen, and its rules are put on whole pixels
    paint(painter, pixels().width() / layoutSize().width());
    painter.end();
    const QByteArray family = "font-family=\"" + fontOfSize(fontUnits).family().toUtf8();
    return QByteArray(buffer.data()).replace(family, family + ", sans-serif"); // for readers who lack the font
}

void Figure::save(const QString& path) const {
    const QString suffix = QFileInfo(path).suffix().toLower();
    writeFile(path, (suffix == "pdf" ? pdf() : suffix == "svg" ? svg() : png()).toStdString());
}

} // namespace ionfront
