#pragma once

#include "ui/render/panel_layout.h"

namespace ionfront {

/// A page has each plot in two sizes, so that its text is as large on a phone as on a laptop.
enum class Screen : std::uint8_t { Wide, Narrow };

inline constexpr std::array allScreens{Screen::Wide, Screen::Narrow};

/// Returns the size of each chart on a screen, in twelfths of the font's size. On a wide screen the charts stand in
/// rows, of which a strip takes a whole one, and on a narrow screen above each other.
std::vector<QSize> plotSizesOn(Screen screen, const std::vector<Chart>& charts);

/// Returns the size of all charts together on a wide screen.
QSize wideSizeOf(const std::vector<Chart>& charts);

/// Returns the layout of a page that is one plot. Its legend stands above the axes, since inside them it would jump
/// about to dodge the curves.
PageLayout layoutOfOnePlot(QSize size, int leastTop = 0);

} // namespace ionfront
