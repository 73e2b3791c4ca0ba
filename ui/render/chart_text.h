#pragma once

#include "ui/render/marks.h"
#include "ui/render/plot_area.h"

/// The text of a chart, apart from its axes and its legend.
namespace ionfront {

/// Broken between words into lines of at most this width.
QString wrapped(const QString& text, const QFont& font, double width);

/// Above the axes. A line that does not end before `rightEnd` is shortened.
TextMark titleMark(const QString& title, const PlotArea& area, double rightEnd, const Style& style);

/// The labels of bars, the notice, and the tag of a preview.
Marks noteMarks(const Chart& chart, const PlotArea& area, const Style& style);

/// Columns that do not fit are left out, and counted.
Marks tableMarks(const std::vector<QStringList>& table, const PlotArea& area, const Style& style);

} // namespace ionfront
