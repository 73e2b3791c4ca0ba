#pragma once

#include "ui/render/curve_set.h"
#include "ui/render/legend_boxes.h"
#include "ui/render/panel_layout.h"
#include "ui/render/raster_map.h"

namespace ionfront {

/// Empties a new QCustomPlot, and gives it the layers that panels use: the axes beneath, and the data on "main".
void prepareForPanels(QCustomPlot& plot);

/// Lays out a plot's panels without drawing them.
void layOut(QCustomPlot& plot);

/// Shows one chart in a QCustomPlot: its axes, colour bar, curves, legend and text. The plot owns all of those, and
/// must outlive the panel. Call show(), then layOut(), then annotate().
class Panel {
public:
    /// Takes a cell of the plot's layout.
    Panel(QCustomPlot& plot, int row, int column);

    Replot show(const Chart& chart, const Style& style, const PanelLayout& layout);

    /// Places the legend and the text, which depend on where the curves are.
    Replot annotate(const Chart& chart, const Style& style, const PanelLayout& layout);

    [[nodiscard]] RasterMap& map() const { return *map_; }

    /// Lets go of the results that a map is drawn from.
    void dropRaster();

    [[nodiscard]] PlotArea area() const;
    [[nodiscard]] QCPLayoutElement& cell() const { return *grid_; }
    [[nodiscard]] const LegendBoxes& legend() const { return legend_; }

    /// Returns whether annotate() has found no place inside the axes at which the legend is off the curves.
    [[nodiscard]] bool legendCoversACurve() const { return legendCoversACurve_; }

    /// Returns the axis on one side. On the right that is the colour bar's, if there is one.
    [[nodiscard]] QCPAxis& axisOn(Side side) const;

private:
    /// Holds all that the layers beneath the data depend on.
    struct Backdrop {
        ChartAxes axes;
        std::optional<Colours> colours;
        Style style;
        PanelFrame frame;
        QString barLabel;
        int captionHeight = 0;
        int heightOnTop = 0;

        bool operator==(const Backdrop&) const = default;
    };

    void showColourBar(std::optional<Colours> colours);
    QSizeF setWindowMargins(const Chart& chart, const Backdrop& backdrop);
    QSizeF setFigureMargins(const Chart& chart, const Style& style, const PanelLayout& layout);
    void showAxes(const Chart& chart, const Backdrop& backdrop, const PanelLayout& layout);
    void keepAspect(double aspect);
    [[nodiscard]] bool rangesWereMoved() const;

    QCustomPlot& plot_;
    QCPLayoutGrid* grid_;
    QCPAxisRect* rect_;
    QCPColorScale* bar_ = nullptr;
    RasterMap* map_;
    CurveSet curves_;
    LegendBoxes legend_;
    MarkItems text_;
    Marks marksBeyondCurves_; ///< These are the marks of the text that may lie outside the axes.
    std::optional<Backdrop> backdrop_;
    bool legendCoversACurve_ = false;
};

} // namespace ionfront
