#pragma once

#include "ui/render/marks.h"
#include "ui/render/panel_layout.h"
#include "ui/render/plot_area.h"

namespace ionfront {

/// Measures the numbers and the labels around the axes of a figure's panel, and writes the labels. QCustomPlot's own
/// labels have no subscripts, and would not line up from one panel to the next.
class FigureAxes {
public:
    /// The axes have the room that the margins of the layout's frame leave.
    FigureAxes(const Chart& chart, const PanelLayout& layout, const Style& style);

    /// Returns the room that the numbers, the labels and the colour bar need around the axes.
    [[nodiscard]] QMargins marginsNeeded() const;

    /// Returns the room that a map's axis of redshift needs between the map and its colour bar.
    [[nodiscard]] int redshiftWidth() const;

    [[nodiscard]] Marks labels(const PlotArea& area) const;

private:
    using Runs = std::vector<TextRun>;

    [[nodiscard]] Runs labelOn(Side side) const;
    [[nodiscard]] int labelHeight(Side side) const;
    [[nodiscard]] int numbersWidth(Side side) const;
    [[nodiscard]] double widthOf(const Runs& runs) const;
    [[nodiscard]] QFont fontOf(const TextRun& run) const;
    void write(Marks& marks, const Runs& runs, QPointF middleOfTop, Qt::Orientation orientation) const;

    const Chart& chart_;
    const PanelLayout& layout_;
    const Style& style_;
    QSizeF size_;
};

} // namespace ionfront
