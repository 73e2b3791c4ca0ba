#include "ui/web/frames/plot_sizes.h"

namespace ionfront {
namespace {

constexpr int widthOfAColumn = 380;

/// Two graphs go above each other if they have one bottom axis or one is a spectrum, as in the window.
bool areStacked(const Chart& one, const Chart& other) {
    return !one.raster && !other.raster && (one.x.id == other.x.id || one.placeLink || other.placeLink);
}

int columnsOnAWideScreen(const std::vector<Chart>& charts) {
    const auto count = static_cast<int>(std::ssize(charts) - std::ranges::count_if(charts, &Chart::isStrip));
    if (charts.size() == 2 && areStacked(charts.front(), charts.back())) {
        return 1;
    }
    return count == 4 ? 2 : std::clamp(count, 1, 3);
}

QSize sizeOnAWideScreen(const Chart& chart, const std::vector<Chart>& charts) {
    const int columns = columnsOnAWideScreen(charts);
    const int whole = std::max(columns, 2) * widthOfAColumn;
    if (gridPlaces(charts, columns).back().row == 0) {
        return chart.takesARow() ? QSize(whole, 240) : QSize(whole / columns, columns == 1 ? 420 : 360);
    }
    const bool stacked = columns == 1 && std::ranges::none_of(charts, &Chart::isStrip);
    return chart.isStrip() ? QSize(whole, 155) : QSize(whole / columns, stacked ? 255 : 280);
}

QSize sizeOnANarrowScreen(const Chart& chart, QSize wide) {
    if (chart.square && wide.width() == widthOfAColumn) { // Its many pictures then serve both screens.
        return wide;
    }
    return {360, chart.isStrip() ? 130 : chart.square ? 320 : 250};
}

} // namespace

std::vector<QSize> plotSizesOn(Screen screen, const std::vector<Chart>& charts) {
    std::vector<QSize> sizes;
    for (const Chart& chart : charts) {
        const QSize wide = sizeOnAWideScreen(chart, charts);
        sizes.push_back(screen == Screen::Wide ? wide : sizeOnANarrowScreen(chart, wide));
    }
    return sizes;
}

QSize wideSizeOf(const std::vector<Chart>& charts) {
    const int columns = columnsOnAWideScreen(charts);
    const std::vector<GridPlace> places = gridPlaces(charts, columns);
    QSize whole(std::max(columns, 2) * widthOfAColumn, 0);
    for (std::size_t i = 0; i < charts.size(); ++i) {
        whole.rheight() += places[i].column == 0 ? sizeOnAWideScreen(charts[i], charts).height() : 0;
    }
    return whole;
}

PageLayout layoutOfOnePlot(QSize size, int leastTop) {
    return {.size = size, .legends = LegendPlace::Above, .leastTop = leastTop};
}

} // namespace ionfront
