#pragma once

#include "ui/render/panel_layout.h"
#include "ui/render/plot_area.h"

#include <QPicture>

#include <stop_token>

namespace ionfront {

enum class Titles : std::uint8_t { Shown, Hidden };
enum class Letters : std::uint8_t { None, Shown }; ///< Letters mark the panels (a), (b) and so on.

struct PageLayout {
    QSize size; ///< The unit is a twelfth of the font's size, so that lines and margins scale with the text.
    int columns = 1;
    Titles titles = Titles::Shown;
    Letters letters = Letters::None;
    LegendPlace legends = LegendPlace::WhereItFits; ///< A legend that would cover a curve goes above in any case.
    Decoration decoration = Decoration::Full;
};

/// Says where a chart stands on the page.
struct GridPlace {
    int row = 0;
    int column = 0;
    int across = 1; ///< Its row has so many places.
};

/// Places the charts row after row. A strip takes a whole row.
std::vector<GridPlace> gridPlaces(const std::vector<Chart>& charts, int columns);

/// Holds a grid of charts as QCustomPlot has drawn them, which can be painted on any thread and at any resolution. The
/// maps are left out of the drawing, and are coloured as it is painted.
class Recording {
public:
    static constexpr int fontSize = 12;

    /// Draws the charts. It may run on any thread, and hands QCustomPlot's part to the GUI thread a chart at a time.
    /// Throws if it is stopped.
    Recording(const std::vector<Chart>& charts, const PageLayout& page, const std::stop_token& stop = {});

    /// Paints the page. A map gets `density` of its pixels to one unit of the page.
    void paint(QPainter& painter, double density) const;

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
