#include "ui/export/figure.h"

#include "core/base/input_error.h"
#include "core/io/atomic_file.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

#include <numeric>

namespace ionfront {
namespace {

constexpr double millimetresPerInch = 25.4;

constexpr auto sizes = std::to_array<FigureSize>(
    {{"column", "Journal column", {.width = 84}},
     {"page", "Full page width", {}},
     {"slide", "Slide (16:9)", {.width = 254, .height = 142.875, .fontPoints = 13, .dpi = 192}}});

int rowsFor(std::size_t count, int columns) {
    return (static_cast<int>(count) + columns - 1) / columns;
}

int rowsFor(const std::vector<Chart>& charts, int columns) {
    return gridPlaces(charts, columns).back().row + 1;
}

double unitsPerMillimetre(const FigureFormat& format) {
    return Recording::fontSize * 72 / (format.fontPoints * millimetresPerInch);
}

int columnsFor(const std::vector<Chart>& charts, const FigureFormat& format) {
    const auto count = std::max<std::size_t>(charts.size() - std::ranges::count_if(charts, &Chart::takesARow), 1);
    const int most =
        std::clamp(static_cast<int>(format.width * unitsPerMillimetre(format) / 215), 1, static_cast<int>(count));
    // The rows are filled as evenly as may be.
    return rowsFor(count, rowsFor(count, std::min(most, format.height ? 4 : 3)));
}

QSize pixelsOf(const FigureFormat& format) {
    return (QSizeF(format.width, format.height.value()) * format.dpi / millimetresPerInch).toSize();
}

/// Returns the charts without the captions and the cursors that the format does not ask for.
std::vector<Chart> asPrinted(std::vector<Chart> charts, const FigureFormat& format) {
    for (Chart& chart : charts) {
        if (format.captions == Captions::Hidden) {
            chart.caveat.clear();
            chart.caption.clear();
        }
        chart.cursor = format.cursor == TimeMark::Shown ? chart.cursor : std::nullopt;
    }
    return charts;
}

/// Returns the height that legends, axes of redshift and captions take from the rows of a page, beyond the usual room
/// for a title, one line of legend and a bottom axis.
int extraHeight(const std::vector<Chart>& charts, const PageLayout& page) {
    const Style style = Recording::style();
    const std::vector<GridPlace> places = gridPlaces(charts, page.columns);
    const std::vector<PanelLayout> layouts = panelLayouts(charts, page, style);
    std::vector<int> extra(places.back().row + 1);
    for (std::size_t i = 0; i < charts.size(); ++i) {
        const QMargins margins = layouts[i].frame.margins.value();
        int& most = extra[places[i].row];
        most = std::max(most, margins.top() + margins.bottom() - 11 * style.line() / 2);
    }
    return std::accumulate(extra.begin(), extra.end(), 0);
}

/// Returns the ratio of height to width that suits a chart's panel, with its title and labels.
double aspectWantedBy(const Chart& chart) {
    constexpr Interval usual{0.68, 0.95};
    if (chart.square) {
        return usual.clamp(0.2 + 0.75 * chart.y.range.size() / chart.x.range.size());
    }
    return chart.wide ? 0.15 : chart.isStrip() ? 0.3 : chart.raster ? usual.to : usual.from;
}

FigureFormat withHeight(FigureFormat format, const std::vector<Chart>& charts) {
    if (charts.empty()) {
        throw InputError("choose at least one plot");
    }
    if (!format.height) {
        const int columns = columnsFor(charts, format);
        // Curves beneath a light cone share its axis, and its height too.
        const bool underACone = std::ranges::any_of(charts, &Chart::wide) &&
                                std::ranges::all_of(charts, [](const Chart& chart) { return chart.x.ofRadioLine; });
        const double aspect = aspectWantedBy(underACone ? std::ranges::min(charts, {}, aspectWantedBy)
                                                        : std::ranges::max(charts, {}, aspectWantedBy));
        const double cell = std::clamp(format.width * unitsPerMillimetre(format) / columns * aspect,
                                       aspect < 0.5 ? 130.0 : 200.0, 420.0);
        const QSizeF usual(format.width * unitsPerMillimetre(format), rowsFor(charts, columns) * cell);
        const PageLayout page{usual.toSize(), columns, format.titles, format.letters, format.legends};
        format.height = (usual.height() + extraHeight(asPrinted(charts, format), page)) / unitsPerMillimetre(format);
    }
    if (static_cast<double>(pixelsOf(format).width()) * pixelsOf(format).height() > FigureFormat::mostPixels) {
        throw InputError("the figure would have more than 60 million pixels: choose a lower resolution");
    }
    return format;
}

PageLayout pageOf(const FigureFormat& format, const std::vector<Chart>& charts, int columns) {
    const QSize size = (QSizeF(format.width, format.height.value()) * unitsPerMillimetre(format)).toSize();
    if (size.width() < 170 || size.height() / rowsFor(charts, columns) < 110) {
        throw InputError("the plots do not fit: choose fewer, a larger size or a smaller font");
    }
    return {size, columns, format.titles, format.letters, format.legends};
}

/// Qt starts a new <text> wherever the script changes, as in "Lyα". This joins the pieces of each line again, so that
/// it can be searched and edited, and does not overlap in another font. Text from right to left stays in its pieces.
QString withWholeLines(const QString& svg) {
    static const QRegularExpression piece(R"re(<text [^>]* y="([^"]*)"[^>]*>([^<]*)</text>\n)re");
    const QString end = "</text>\n";
    QString joined;
    QString openLine; // This is the y of the line that ends `joined`, if more may be added to it.
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : piece.globalMatch(svg)) {
        const bool leftToRight = !match.captured(2).isRightToLeft();
        if (leftToRight && match.capturedStart() == copied && match.captured(1) == openLine) {
            joined.insert(joined.size() - end.size(), match.captured(2));
        } else {
            joined += svg.sliced(copied, match.capturedEnd() - copied);
        }
        openLine = leftToRight ? match.captured(1) : QString();
        copied = match.capturedEnd();
    }
    return joined + svg.sliced(copied);
}

} // namespace

std::optional<FigureType> figureTypeOf(const QString& suffix) {
    static const std::map<QString, FigureType> types{
        {"pdf", FigureType::Pdf}, {"svg", FigureType::Svg}, {"png", FigureType::Png}};
    return types.contains(suffix.toLower()) ? std::optional(types.at(suffix.toLower())) : std::nullopt;
}

std::span<const FigureSize> figureSizes() {
    return sizes;
}

Figure::Figure(const std::vector<Chart>& charts, const FigureFormat& format, const std::stop_token& stop)
    : format_(withHeight(format, charts)),
      page_(pageOf(format_, charts, columnsFor(charts, format))),
      recording_(asPrinted(charts, format), page_, stop) {}

QSize Figure::pixels() const {
    return pixelsOf(format_);
}

void Figure::paint(QPainter& painter) const {
    painter.fillRect(QRect({}, page_.size).adjusted(0, 0, 1, 1), Qt::white);
    recording_.paint(painter, 1.0 * pixels().width() / page_.size.width());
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
    const double scale = 1.0 * writer.width() / page_.size.width();
    painter.scale(scale, scale);
    paint(painter);
    painter.end();
    return buffer.data();
}

QByteArray Figure::svg() const {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(Recording::svgDotsPerInch);
    generator.setSize((millimetres() * Recording::svgDotsPerInch / millimetresPerInch).toSize());
    generator.setViewBox(QRect({}, page_.size));
    generator.setTitle("Ionfront figure");
    generator.setDescription({});
    QPainter painter(&generator);
    paint(painter);
    painter.end();
    const QString family = "font-family=\"" + fontOfSize(Recording::fontSize).family();
    // Some readers lack the font.
    return withWholeLines(QString::fromUtf8(buffer.data())).replace(family, family + ", sans-serif").toUtf8();
}

QByteArray Figure::encoded(FigureType type) const {
    return type == FigureType::Pdf ? pdf() : type == FigureType::Svg ? svg() : png();
}

void Figure::save(const QString& path, const JobControl& control) const {
    writeFile(path, encoded(figureTypeOf(QFileInfo(path).suffix()).value_or(FigureType::Png)).toStdString(), control);
}

} // namespace ionfront
