#include "ui/render/recording.h"

#include "ui/common/gui_thread.h"
#include "ui/render/panel.h"

#include <deque>

namespace ionfront {
namespace {

void fixSize(QCPLayoutElement& element, QSize size) {
    element.setSizeConstraintRect(QCPLayoutElement::scrOuterRect);
    element.setMinimumSize(size);
    element.setMaximumSize(size);
}

/// This QCustomPlot is never shown, and has a panel for each chart.
class HiddenPlot : public QCustomPlot {
public:
    explicit HiddenPlot(const PageLayout& page) {
        prepareForPanels(*this);
        setBackground(QBrush());
        setAntialiasedElements(QCP::aeAll);
        setViewport({{}, page.size});
    }

    void add(const Chart& chart, GridPlace place, const Style& style, const PanelLayout& layout) {
        Panel& panel = panels.emplace_back(*this, place.row, place.column);
        panel.show(chart, style, layout);
        panel.dropRaster();
        fixSize(panel.cell(), layout.frame.size);
        fixSize(*plotLayout()->element(place.row, 0), {viewport().width(), layout.frame.size.height()});
    }

    std::deque<Panel> panels;
    std::deque<MarkItems> marks;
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

Style Recording::style() {
    Style style{.font = fontOfSize(fontSize), .lineWidth = 1.7};
    style.font.setHintingPreference(QFont::PreferNoHinting);
    // Shaping would swap some characters, such as braces and "->", for glyphs that a PDF cannot give back as text.
    style.font.setStyleStrategy(QFont::PreferNoShaping);
    return style;
}

Recording::Recording(const std::vector<Chart>& charts, const PageLayout& page, const std::stop_token& stop,
                     const MarksOver& marksOver)
    : size_(page.size) {
    const Style style = Recording::style();
    const std::vector<PanelLayout> layouts = panelLayouts(charts, page, style);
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
                if (marksOver) {
                    plot->marks.emplace_back(*plot, "main").show(marksOver(areas_.back()));
                }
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
    painter.setRenderHint(QPainter::LosslessImageRendering); // Without it a PDF stores maps and colour bars as JPEG.
    paintMaps(painter, density);
    paintDrawing(painter);
    painter.restore();
}

void Recording::paintMaps(QPainter& painter, double density) const {
    for (std::size_t i = 0; i < rasters_.size(); ++i) {
        const QRectF inside = areas_[i].inside;
        if (const QSize pixels = (inside.size() * density).toSize(); rasters_[i] && !pixels.isEmpty()) {
            if (rasters_[i]->hatched) {
                hatch(painter, inside, Style().theme);
            }
            painter.drawImage(inside, rasters_[i]->image(pixels, areas_[i].axes));
        }
    }
}

void Recording::paintDrawing(QPainter& painter) const {
    painter.save();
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
