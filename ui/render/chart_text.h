#pragma once

#include "ui/render/marks.h"
#include "ui/render/plot_area.h"
#include "ui/render/text_width.h"

/// The text of a chart, apart from its axes and its legend.
namespace ionfront {

/// Above the axes. A line that does not end before `rightEnd` is shortened.
TextMark titleMark(const QString& title, const PlotArea& area, double rightEnd, const Style& style);

/// The names of bars.
Marks labelMarks(const Chart& chart, const PlotArea& area, QRectF legend, const Style& style);

/// The notice, which keeps clear of the curves' samples, and what marks a chart as a preview, stale or off its scale.
Marks noteMarks(const Chart& chart, const PlotArea& area, const std::vector<QPolygonF>& curves, const Style& style);

/// Columns that do not fit are left out, and counted.
Marks tableMarks(const std::vector<QStringList>& table, const PlotArea& area, const Style& style);

int captionHeight(const Chart& chart, int width, const Style& style);

} // namespace ionfront
