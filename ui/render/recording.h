#pragma once

#include "ui/render/marks.h"
#include "ui/render/panel_layout.h"
#include "ui/render/plot_area.h"

#include <QPicture>

#include <stop_token>

namespace ionfront {

/// Holds a grid of charts as QCustomPlot has drawn them, which can be painted on any thread and at any resolution. The
/// maps are left out of the drawing, and are coloured as it is painted.
class Recording {
public:
    static constexpr int fontSize = 12;
    static constexpr int svgDotsPerInch = 96; ///< With any other, viewers disagree on the size of the text.
    static Style style();

    /// Returns marks to draw over a chart, once that is laid out.
    using MarksOver = std::function<Marks(const PlotArea&)>;

    /// Draws the charts. It may run on any thread, and hands QCustomPlot's part to the GUI thread a chart at a time.
    /// Throws if it is stopped.
    Recording(const std::vector<Chart>& charts, const PageLayout& page, const std::stop_token& stop = {},
              const MarksOver& marksOver = {});

    /// Paints the page. A map gets `density` of its pixels to one unit of the page.
    void paint(QPainter& painter, double density) const;

    /// These paint the page's two layers: its maps, and all that is drawn over them.
    void paintMaps(QPainter& painter, double density) const;
    void paintDrawing(QPainter& painter) const;

    /// Returns the whole page on a background.
    [[nodiscard]] QImage image(QSize pixels, QColor background) const;

    /// Returns where each chart's axes are on the page.
    [[nodiscard]] const std::vector<PlotArea>& areas() const { return areas_; }

private:
    QSize size_;
    QPicture drawing_;
    std::vector<PlotArea> areas_;
    std::vector<std::optional<Raster>> rasters_;
};

} // namespace ionfront
