#include "ui/render/panel_layout.h"

#include "ui/render/axes.h"
#include "ui/render/chart_text.h"
#include "ui/render/figure_axes.h"

namespace ionfront {
namespace {

QString letterOf(int index) {
    return (index >= 26 ? letterOf(index / 26 - 1) : QString()) + QChar('a' + index % 26);
}

/// Returns a panel's letter and title. A comparison gets a line of its own, if the title is too long for one.
QString titleOf(const Chart& chart, int index, const PageLayout& page, double width, const Style& style) {
    const QString letter = page.letters == Letters::Shown ? "(" + letterOf(index) + ") " : "";
    const auto lines = [&](const QString& text) { return wrapped(text.trimmed(), style.titleFont(), width); };
    if (page.titles == Titles::Hidden) { // Nothing else would say what a ratio is to.
        return lines(letter + chart.comparison);
    }
    if (chart.ownTitle) {
        return lines(letter + *chart.ownTitle);
    }
    const QString place = chart.sightLine.isEmpty() ? "" : ", along " + chart.sightLine;
    const QString whole = lines(letter + chart.heading() + place);
    return whole.contains('\n') && !chart.comparison.isEmpty()
               ? lines(letter + chart.titleWithUnit() + place) + '\n' + lines(chart.comparison)
               : whole;
}

/// Returns the label of a colour bar, or nothing if the title serves for it. It does not where the label of an axis of
/// redshift stands beside the bar, and could be taken for the bar's.
QString barLabelOf(const Chart& chart, Titles titles) {
    if (!chart.raster || !chart.right) {
        return {};
    }
    if (titles == Titles::Shown && !chart.labelsItsBar()) {
        return sideOfCosmicTime(chart) == Side::Left ? chart.right->label() : QString();
    }
    return chart.labelsItsBar() || !chart.comparison.isEmpty() ? chart.right->label() : chart.titleWithUnit();
}

bool legendWouldCoverACurve(const Chart& chart, const PanelFrame& frame, const Style& style) {
    const LegendPlan plan(chart, frame.size.width(), style, {Medium::Figure});
    if (plan.above || plan.blocks.empty() || chart.picture) {
        return false;
    }
    const PlotArea area{.inside = QRectF({}, frame.size.shrunkBy(frame.margins.value())), .axes = chart.axes()};
    const std::vector<QPolygonF> samples = area.samplesOf(chart);
    const QSize withClearance = plan.boxSize + QSize(6, 4);
    return pointsIn(clearestPlace(withClearance, area.inside.adjusted(3, 3, -3, -3), samples), samples) > 0;
}

/// Returns the margins that a panel needs for all that stands around its axes, at the size that it has so far.
QMargins marginsNeeded(const Chart& chart, const PanelLayout& layout, const Style& style) {
    const int width = layout.frame.size.width();
    const int moreLines = static_cast<int>(layout.title.count('\n'));
    const int title = layout.title.isEmpty() ? style.line() * 2 / 3 : style.titleHeight() + moreLines * style.line();
    const QMargins texts(0, title + LegendPlan(chart, width, style, layout.legend).heightAbove(), 0,
                         captionHeight(chart, width, style));
    return texts + (chart.hasAxes() ? FigureAxes(chart, layout, style).marginsNeeded()
                    : chart.picture ? QMargins(6, 0, 6, 4)
                                    : QMargins(style.line(), 0, style.line() / 2, 0));
}

/// Returns the margins that give a picture the size and the place of a map of its plane, within these margins and axes.
QMargins marginsLikeAPlanes(const Chart& picture, QMargins margins, QSize axes) {
    const QSize spare = axes - axesSizeIn(picture, axes).toSize();
    return margins + QMargins(spare.width() / 2, 0, spare.width() - spare.width() / 2, spare.height());
}

/// Gives each panel the largest margins of its row and its column, and shares what is left equally among the axes.
/// A picture and a table have no axes to line up, and keep their own margins but for the top. Only beside
/// a map of its plane is a picture placed as that is.
void alignFrames(std::vector<PanelLayout>& layouts, const std::vector<Chart>& charts,
                 const std::vector<QMargins>& needed, const PageLayout& page, const Style& style) {
    const std::vector<GridPlace> places = gridPlaces(charts, page.columns);
    const bool hasPlane = std::ranges::any_of(charts, [](const Chart& each) { return each.square && each.hasAxes(); });
    const auto linesUp = [hasPlane](const Chart& chart) { return chart.hasAxes() || (hasPlane && chart.square); };
    std::vector<QMargins> columns(page.columns);
    std::vector<QMargins> rows(places.back().row + 1);
    for (std::size_t i = 0; i < charts.size(); ++i) {
        const int inPlaceOfAxes = linesUp(charts[i]) ? 0 : 5 * style.line();
        const QMargins own = charts[i].isStrip() ? QMargins() : needed[i] + QMargins(0, 0, inPlaceOfAxes, 0);
        QMargins& last = charts[i].wide ? columns.back() : columns[places[i].column];
        columns[places[i].column] = columns[places[i].column] | QMargins(own.left(), 0, 0, 0);
        last = last | QMargins(0, 0, own.right(), 0);
        rows[places[i].row] = rows[places[i].row] | needed[i];
    }
    QSize spare = page.size;
    for (const QMargins& column : columns) {
        spare.rwidth() -= column.left() + column.right();
    }
    for (const QMargins& row : rows) {
        spare.rheight() -= row.top() + row.bottom();
    }
    const QSize axes =
        QSize(spare.width() / page.columns, spare.height() / static_cast<int>(rows.size())).expandedTo({1, 1});
    for (std::size_t i = 0; i < charts.size(); ++i) {
        const QMargins column = columns[places[i].column];
        const QMargins row = rows[places[i].row];
        const QMargins shared(column.left(), row.top(), (charts[i].wide ? columns.back() : column).right(),
                              row.bottom());

        PanelFrame& frame = layouts[i].frame;
        frame.size = axes.grownBy(shared);
        frame.size.setWidth(charts[i].takesARow() ? page.size.width() : frame.size.width());
        frame.margins = charts[i].hasAxes() ? shared
                        : linesUp(charts[i])
                            ? marginsLikeAPlanes(charts[i], shared, axes)
                            : QMargins(needed[i].left(), row.top(), needed[i].right(), needed[i].bottom());
    }
}

} // namespace

std::vector<GridPlace> gridPlaces(const std::vector<Chart>& charts, int columns) {
    std::vector<GridPlace> places;
    for (const Chart& chart : charts) {
        const GridPlace last = places.empty() ? GridPlace{-1} : places.back();
        const bool newRow = chart.takesARow() || last.column + 1 == last.across;
        places.push_back({last.row + (newRow ? 1 : 0), newRow ? 0 : last.column + 1, chart.takesARow() ? 1 : columns});
    }
    return places;
}

/// The margins depend on the size of the axes, and that on the margins, so this goes round until they agree.
std::vector<PanelLayout> panelLayouts(const std::vector<Chart>& charts, const PageLayout& page, const Style& style) {
    const std::vector<GridPlace> places = gridPlaces(charts, page.columns);
    std::vector<PanelLayout> layouts;
    for (std::size_t i = 0; i < charts.size(); ++i) {
        const QSize cell(page.size.width() / places[i].across, page.size.height() / (places.back().row + 1));
        layouts.push_back({.frame = {cell, 0, page.decoration, QMargins(3, 2, 1, 2) * style.line()},
                           .barLabel = barLabelOf(charts[i], page.titles),
                           .legend = {Medium::Figure, page.legends}});
    }
    const int mostRounds = page.decoration == Decoration::Full ? 8 : 0;
    std::vector<QMargins> before;
    for (int round = 0; round < mostRounds; ++round) {
        std::vector<QMargins> needed;
        for (std::size_t i = 0; i < charts.size(); ++i) {
            PanelLayout& layout = layouts[i];
            layout.title = titleOf(charts[i], static_cast<int>(i), page, layout.frame.size.width() - 8, style);
            if (round > 0 && legendWouldCoverACurve(charts[i], layout.frame, style)) {
                layout.legend.place = LegendPlace::Above;
            }
            const QMargins now = marginsNeeded(charts[i], layout, style) | QMargins(0, page.leastTop, 0, 0);
            needed.push_back(round < 2 ? now
                                       : now | before[i]); // From the third round on they only grow, and so settle.
        }
        if (std::exchange(before, needed) == needed) {
            break;
        }
        alignFrames(layouts, charts, needed, page, style);
    }
    return layouts;
}

} // namespace ionfront
