#include "ui/web/frames/plot_sizes.h"

namespace ionfront {
namespace {

constexpr int widthOfAColumn = 380;

int columnsOnAWideScreen(const std::vector<Chart>& charts) {
    const auto count = static_cast<int>(std::ssize(charts) - std::ranges::count_if(charts, &Chart::isStrip));
    return count == 4 ? 2 : std::clamp(count, 1, 3);
}

QSize sizeOnAWideScreen(const Chart& chart, const std::vector<Chart>& charts) {
    const int columns = columnsOnAWideScreen(charts);
    const int whole = std::max(columns, 2) * widthOfAColumn;
    const bool hasOneRow = gridPlaces(charts, columns).back().row == 0;
    if (chart.isStrip()) {
        return {whole, hasOneRow ? 240 : 140};
    }
    return {whole / columns, !hasOneRow ? 270 : columns == 1 ? 400 : 340};
}

QSize sizeOnANarrowScreen(const Chart& chart, QSize wide) {
    if (chart.square && wide.width() == widthOfAColumn) { // Its many pictures then serve both screens.
        return wide;
    }
    return {360, chart.isStrip() ? 120 : chart.square ? 320 : 250};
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
