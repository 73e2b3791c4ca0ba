#pragma once

#include "ui/render/marks.h"

class QCPAbstractItem;
class QCustomPlot;

namespace ionfront {

/// Says how much has to be drawn again to show a change.
enum class Replot : std::uint8_t {
    Nothing,
    WithinAxes, ///< One layer has changed, and only within the axes.
    Layer,
    All,
};

/// Shows marks as items on one layer. It reuses its items, since adding or removing one calls for a full replot.
class MarkItems {
public:
    MarkItems(QCustomPlot& plot, QString layer) : plot_(plot), layer_(std::move(layer)) {}

    Replot show(const Marks& marks);
    void clear();

private:
    struct Item {
        std::size_t kind; ///< This is the index of the mark's type in Mark.
        QCPAbstractItem* item;
    };

    void keepFirst(std::size_t count);

    QCustomPlot& plot_;
    QString layer_;
    std::vector<Item> items_;
    Marks shown_;
};

} // namespace ionfront
