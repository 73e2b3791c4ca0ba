#pragma once

#include "ui/render/legend_plan.h"

#include <QMargins>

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

    /// A figure fixes the margins around the axes, in place of `top`. In the window they follow the numbers.
    std::optional<QMargins> margins;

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

enum class Titles : std::uint8_t { Shown, Hidden };
enum class Letters : std::uint8_t { None, Shown }; ///< Letters mark the panels (a), (b) and so on.

struct PageLayout {
    QSize size; ///< The unit is a twelfth of the font's size, so that lines and margins scale with the text.
    int columns = 1;
    Titles titles = Titles::Shown;
    Letters letters = Letters::None;
    LegendPlace legends = LegendPlace::WhereItFits; ///< A legend that would cover a curve goes above in any case.
    Decoration decoration = Decoration::Full;
    int leastTop = 0; ///< The axes start no higher than this, so that they stay put while a title or a legend changes.
};

/// Says where a chart stands on the page.
struct GridPlace {
    int row = 0;
    int column = 0;
    int across = 1; ///< Its row has so many places.
};

/// Places the charts row after row. A strip takes a whole row.
std::vector<GridPlace> gridPlaces(const std::vector<Chart>& charts, int columns);

/// Lays out a figure's panels. All axes get one size, and their edges line up along each row and each column.
std::vector<PanelLayout> panelLayouts(const std::vector<Chart>& charts, const PageLayout& page, const Style& style);

} // namespace ionfront
