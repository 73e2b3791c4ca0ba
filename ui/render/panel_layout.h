#pragma once

#include "ui/render/legend_plan.h"

namespace ionfront {

enum class Decoration : std::uint8_t {
    Full,
    None, ///< A thumbnail shows only the data.
};

/// Describes the room that a chart gets.
struct PanelFrame {
    QSize size;
    int top = 0; ///< The title and the legend have this height. Charts that stand side by side share it.
    Decoration decoration = Decoration::Full;

    bool operator==(const PanelFrame&) const = default;
};

/// Says how a chart is laid out, beyond what it says itself.
struct PanelLayout {
    PanelFrame frame;
    QString title;
    int roomRightOfTitle = 2;
    QString barLabel; ///< The colour bar has this label where no title names the colours.
    LegendOptions legend;
};

} // namespace ionfront
