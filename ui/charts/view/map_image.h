#pragma once

#include "ui/charts/view/view.h"

#include <QImage>

namespace ionfront {

/// Colours a map over the axes, with time upwards; transparent where nothing is computed. A pixel shows the
/// largest of its samples, so that thin features survive shrinking. Time scales and comparisons show the middle one.
QImage mapImage(const PlotInputs& inputs, const MapSettings& map, Colours colours, const ChartAxes& axes, QSize pixels);

/// Holds values row after row. Its functions return the column and the row that hold a place, or -1 outside the grid.
struct ValueGrid {
    Samples values;
    int columns = 0;
    std::function<int(double x)> columnAt, rowAt;

    [[nodiscard]] double valueAt(Point at) const;
};

QImage gridImage(const ValueGrid& grid, Colours colours, const ChartAxes& axes, QSize pixels);

/// Turns a profile about r = 0, to fill a disc.
struct RoundProfile {
    std::vector<Point> profile;
    double radius = 0;

    /// Returns the value of the cell that holds r, or NaN beyond the radius.
    [[nodiscard]] double valueAt(double r) const;
};

QImage roundImage(const RoundProfile& round, Colours colours, const ChartAxes& axes, QSize pixels);

} // namespace ionfront
