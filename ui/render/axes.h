#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/model/ticks.h"

class QCPAxis;

/// These functions choose the ticks of a chart's axes, and show an Axis as one of QCustomPlot's.
namespace ionfront {

inline constexpr int tickLength = 4;

/// These convert between a value and QCustomPlot's coordinate. It has no signed scale, so there the coordinate is
/// asinh(value / linearWidth). On other axes it is the value in cgs.
double coordinateOf(const Axis& axis, double value);
double valueOf(const Axis& axis, double coordinate);

/// Returns the size that a chart's axes take in so much room. That is less if they have one scale.
QSizeF axesSizeIn(const Chart& chart, QSizeF room);

/// Returns the ticks that fit on one side of axes of this size.
std::vector<Tick> ticksOn(const Axis& axis, Side side, QSizeF size, const Style& style);

/// Returns the side on which a chart has an axis of time in expanding space. An axis of redshift lies opposite.
std::optional<Side> sideOfCosmicTime(const Chart& chart);

/// Returns the ticks of the axis of redshift. In the window it has no label, so each tick says that it is a redshift.
std::vector<Tick> redshiftTicksOn(const Axis& time, Side side, QSizeF size, const Style& style, Medium medium);

/// Returns the height that an axis of redshift, or the names of regions, take on top of the axes.
int heightOnTop(const Chart& chart, const Style& style, Medium medium);

inline int widthOfBar(const Style& style) {
    return 7 * style.line() / 10;
}

inline int gapBeforeBar(const Style& style) {
    return style.line() / 2;
}

void styleAxis(QCPAxis& target, const Style& style);

/// Sets an axis's scale, range and ticks.
void showAxis(QCPAxis& target, const Axis& axis, const std::vector<Tick>& ticks);

} // namespace ionfront
