#pragma once

#include "ui/render/marks.h"
#include "ui/render/plot_area.h"
#include "ui/render/text_width.h"

/// These functions lay out the text of a chart, apart from its axes and its legend.
namespace ionfront {

/// Returns the title above the axes. A line that would not end before `rightEnd` is shortened.
TextMark titleMark(const QString& title, const PlotArea& area, double rightEnd, const Style& style);

/// Returns the names of the bars, which keep clear of the legend and of each other.
Marks labelMarks(const Chart& chart, const PlotArea& area, QRectF legend, const Style& style);

/// Returns a bracket and a name for each region, on top of the axes.
Marks regionMarks(const Chart& chart, const PlotArea& area, const Style& style);

/// Returns a time cursor as a hairline between two pointers, with a tag if it has a text. No curve looks like that.
Marks cursorMarks(const TimeCursor& cursor, const Chart& chart, const PlotArea& area, const Style& style);

/// Returns the band, the caption, the notice, and the badge of a chart that is a preview, stale or off its scale. The
/// notice keeps clear of the curves' samples.
Marks noteMarks(const Chart& chart, const PlotArea& area, const std::vector<QPolygonF>& curves, const Style& style);

/// Returns the text of a table. Columns that do not fit are left out, and counted.
Marks tableMarks(const std::vector<QStringList>& table, const PlotArea& area, const Style& style);

/// Returns the height of the caveat and the caption, in a panel of this width.
int captionHeight(const Chart& chart, int width, const Style& style);

} // namespace ionfront
