#pragma once

#include "ui/render/legend_plan.h"
#include "ui/render/mark_items.h"
#include "ui/render/plot_area.h"
#include "ui/render/plottables.h"

namespace ionfront {

/// Shows a chart's legend as one QCPLegend for each block of its plan, set into the axes' inset layout.
class LegendBoxes {
public:
    explicit LegendBoxes(QCPAxisRect& rect) : rect_(rect) {}

    Replot show(const LegendPlan& plan, const Chart& chart, const Style& style);
    void clear();

    /// Places the legend once the axes are laid out. Returns its box if that lies inside them. Above them it leaves
    /// `clearance` free.
    QRectF place(const PlotArea& area, const std::vector<QPolygonF>& curves, int clearance);

    [[nodiscard]] bool liesInsideAxes() const { return !above_ && !blocks_.empty(); }

    /// Returns the key and the box of each entry.
    [[nodiscard]] std::vector<std::pair<QString, QRect>> entryBoxes() const;

private:
    class Item;

    struct Entry {
        QString key;
        ClippedGraph* sample;
        Item* item;
    };

    void addBlock(std::size_t count);

    QCPAxisRect& rect_;
    std::vector<QCPLegend*> blocks_;
    std::vector<Entry> entries_;
    bool above_ = false;
    std::optional<QSize> size_; ///< The size is kept while no text changes, since measuring it is slow.
    QRect placedIn_, placedAt_;
};

} // namespace ionfront
