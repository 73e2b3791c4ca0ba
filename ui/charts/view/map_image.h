#pragma once

#include "ui/charts/view/view.h"

#include <QImage>

namespace ionfront {

/// Colours a map over the axes, with time upwards; transparent where nothing is computed. A pixel shows the
/// largest of its samples, so that thin features survive shrinking. Time scales and comparisons show the middle one.
QImage mapImage(const PlotInputs& inputs, const MapSettings& map, Colours colours, const ChartAxes& axes, QSize pixels);

/// Values in rows, and the row and the column that hold a place; -1 where there is none.
struct ValueGrid {
    Samples values;
    int columns = 0;
    std::function<int(double x)> columnAt, rowAt;

    [[nodiscard]] double valueAt(Point at) const;
};

QImage gridImage(const ValueGrid& grid, Colours colours, const ChartAxes& axes, QSize pixels);

/// A profile turned about r = 0.
struct RoundProfile {
    std::vector<Point> profile;
    double radius = 0;

    /// Of the cell that holds r; not a number beyond the radius.
    [[nodiscard]] double valueAt(double r) const;
};

QImage roundImage(const RoundProfile& round, Colours colours, const ChartAxes& axes, QSize pixels);

} // namespace ionfront
