#include "ui/render/recording.h"

#include "ui/common/gui_thread.h"
#include "ui/render/chart_text.h"
#include "ui/render/panel.h"

#include <deque>

namespace ionfront {
namespace {

Style figureStyle() {
    Style style{.font = fontOfSize(Recording::fontSize), .lineWidth = 1.7};
    style.font.setHintingPreference(QFont::PreferNoHinting);
    return style;
}

QString letterOf(int index) {
    return (index >= 26 ? letterOf(index / 26 - 1) : QString()) + QChar('a' + index % 26);
}

/// A comparison gets a line of its own, if the title is too long for one.
QString titleOf(const Chart& chart, int index, const PageLayout& page, double width, const Style& style) {
    const QString letter = page.letters == Letters::Shown ? "(" + letterOf(index) + ") " : "";
    const auto lines = [&](const QString& text) { return wrapped(text.trimmed(), style.titleFont(), width); };
    if (page.titles == Titles::Hidden) { // nothing else would say what a ratio is to
        return lines(letter + chart.comparison);
    }
    const QString place = chart.sightLine.isEmpty() ? "" : ", along " + chart.sightLine;
    const QString whole = lines(letter + chart.heading() + place);
    return whole.contains('\n') && !chart.comparison.isEmpty()
               ? lines(letter + chart.titleWithUnit() + place) + '\n' + lines(chart.comparison)
               : whole;
}

QString barLabelOf(const Chart& chart) {
    return chart.raster && !chart.comparison.isEmpty() ? chart.right->label() : chart.titleWithUnit();
}

/// On axes that are a little smaller than they will be, since their size depends on the answer.
bool legendWouldCoverACurve(const Chart& chart, QSize cell, const Style& style) {
    const int line = style.line();
    const PlotArea area{.inside =
                            QRectF({}, cell.shrunkBy({4 * line, 3 * line, (chart.right ? 4 : 1) * line, 3 * line})),
                        .axes = chart.axes()};
    const std::vector<QPolygonF> samples = area.samplesOf(chart);
    const QSize size = LegendPlan(chart, cell.width(), style, {Medium::Figure}).boxSize;
    return pointsIn(clearestPlace(size, area.inside.adjusted(3, 3, -3, -3), samples), samples) > 0;
}

std::vector<PanelLayout> layoutsOf(const std::vector<Chart>& charts, const PageLayout& page, const Style& style) {
    const auto count = static_cast<int>(charts.size());
    const std::vector<GridPlace> places = gridPlaces(charts, page.columns);
    const int rows = places.back().row + 1;
    std::vector<PanelLayout> layouts;
    std::vector<int> tops(rows);
    for (int i = 0; i < count; ++i) {
        const QSize cell(page.size.width() / places[i].across, page.size.height() / rows);
        const QString title = titleOf(charts[i], i, page, cell.width() - 8, style);
        const LegendOptions legend{Medium::Figure, !charts[i].picture && legendWouldCoverACurve(charts[i], cell, style)
                                                       ? LegendPlace::Above
                                                       : page.legends};
        const int lines = static_cast<int>(title.count('\n'));
        const int top = (title.isEmpty() ? style.line() * 2 / 3 : style.titleHeight() + lines * style.line()) +
                        LegendPlan(charts[i], cell.width(), style, legend).heightAbove();
        tops[places[i].row] = std::max(tops[places[i].row], top);
        layouts.push_back({.frame = {cell, 0, page.decoration},
                           .title = title,
                           .barLabel = page.titles == Titles::Shown ? "" : barLabelOf(charts[i]),
                           .legend = legend});
    }
    for (int i = 0; i < count; ++i) {
        layouts[i].frame.top = tops[places[i].row];
    }
    return layouts;
}

/// This QCustomPlot is never shown, and has a panel for each chart.
class HiddenPlot : public QCustomPlot {
public:
    explicit HiddenPlot(const PageLayout& page) {
        prepareForPanels(*this);
        setBackground(QBrush());
        setAntialiasedElements(QCP::aeAll);
        setViewport({{}, page.size});
        for (int column = 0; column < page.columns; ++column) {
            leftMargins_.push_back(new QCPMarginGroup(this));
        }
    }

    void add(const Chart& chart, GridPlace place, const Style& style, const PanelLayout& layout) {
        Panel& panel = panels.emplace_back(*this, place.row, place.column);
        panel.show(chart, style, layout);
        panel.dropRaster();
        for (QCPLayoutElement* const element : {&panel.cell(), plotLayout()->element(place.row, 0)}) {
            element->setSizeConstraintRect(QCPLayoutElement::scrOuterRect);
            element->setMinimumSize(layout.frame.size);
        }
        panel.cell().setMaximumSize(layout.frame.size); // A row may not be full.
        if (chart.hasAxes() && !chart.square && layout.frame.decoration == Decoration::Full) {
            panel.axisRect().setMarginGroup(QCP::msLeft, leftMargins_[place.column]);
        }
    }

    std::deque<Panel> panels;

private:
    std::vector<QCPMarginGroup*> leftMargins_;
};

/// A widget must be deleted on the GUI thread.
struct GuiDeleter {
    void operator()(QObject* object) const {
        if (object->thread() == QThread::currentThread()) {
            delete object;
        } else {
            object->deleteLater();
        }
    }
};

} // namespace

std::vector<GridPlace> gridPlaces(const std::vector<Chart>& charts, int columns) {
    std::vector<GridPlace> places;
    for (const Chart& chart : charts) {
        const GridPlace last = places.empty() ? GridPlace{-1} : places.back();
        const bool newRow = chart.isStrip() || last.column + 1 == last.across;
        places.push_back({last.row + (newRow ? 1 : 0), newRow ? 0 : last.column + 1, chart.isStrip() ? 1 : columns});
    }
    return places;
}

Recording::Recording(const std::vector<Chart>& charts, const PageLayout& page, const std::stop_token& stop)
    : size_(page.size) {
    const Style style = figureStyle();
    const std::vector<PanelLayout> layouts = layoutsOf(charts, page, style);
    std::unique_ptr<HiddenPlot, GuiDeleter> plot;
    runOnGuiThread([&] { plot.reset(new HiddenPlot(page)); }, stop);
    for (std::size_t i = 0; i < charts.size(); ++i) {
        runOnGuiThread([&] { plot->add(charts[i], gridPlaces(charts, page.columns)[i], style, layouts[i]); }, stop);
        rasters_.push_back(charts[i].raster);
    }
    runOnGuiThread([&] { layOut(*plot); }, stop);
    for (std::size_t i = 0; i < charts.size(); ++i) {
        runOnGuiThread(
            [&] {
                plot->panels[i].annotate(charts[i], style, layouts[i]);
                areas_.push_back(plot->panels[i].area());
            },
            stop);
    }
    runOnGuiThread(
        [&] {
            QCPPainter painter(&drawing_);
            painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
            plot->toPainter(&painter, page.size.width(), page.size.height());
        },
        stop);
}

void Recording::paint(QPainter& painter, double density) const {
    painter.save();
    painter.setRenderHint(QPainter::LosslessImageRendering); // Without it a PDF stores the maps as JPEG.
    for (std::size_t i = 0; i < rasters_.size(); ++i) {
        const QRectF inside = areas_[i].inside;
        if (const QSize pixels = (inside.size() * density).toSize(); rasters_[i] && !pixels.isEmpty()) {
            if (rasters_[i]->hatched) {
                hatch(painter, inside, Style().theme);
            }
            painter.drawImage(inside, rasters_[i]->image(pixels, areas_[i].axes));
        }
    }
    // A picture plays back at its own physical size.
    painter.scale(1.0 * drawing_.logicalDpiX() / painter.device()->logicalDpiX(),
                  1.0 * drawing_.logicalDpiY() / painter.device()->logicalDpiY());
    painter.drawPicture(0, 0, drawing_);
    painter.restore();
}

QImage Recording::image(QSize pixels, QColor background) const {
    QImage image(pixels, background.alpha() == 255 ? QImage::Format_RGB32 : QImage::Format_ARGB32_Premultiplied);
    image.fill(background);
    QPainter painter(&image);
    const double scale = 1.0 * pixels.width() / size_.width();
    painter.scale(scale, scale);
    paint(painter, scale);
    return image;
}

} // namespace ionfront
