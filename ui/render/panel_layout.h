#pragma once

#include "ui/render/legend_plan.h"

namespace ionfront {

enum class Decoration : std::uint8_t {
    Full,
    None, ///< a thumbnail: only the data
};

/// The room that a chart gets.
struct PanelFrame {
    QSize size;
    int top = 0; ///< above the axes, for the title and the legend; the same for charts that stand side by side
    Decoration decoration = Decoration::Full;

    bool operator==(const PanelFrame&) const = default;
};

/// How a chart is laid out, beyond what it says itself.
struct PanelLayout {
    PanelFrame frame;
    QString title;
    int roomRightOfTitle = 2;
    QString barLabel; ///< where no title names the colours
    LegendOptions legend;
};

} // namespace ionfront
