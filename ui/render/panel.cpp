#include "ui/render/panel.h"

#include "ui/render/axes.h"
#include "ui/render/chart_text.h"
#include "ui/render/curve_names.h"
#include "ui/render/figure_axes.h"
#include "ui/render/picture_marks.h"

namespace ionfront {
namespace {

/// Each row is a grid of its own, so that rows may differ in their number of panels.
QCPLayoutGrid* addGrid(QCustomPlot& plot, int row, int column) {
    if (!plot.plotLayout()->hasElement(row, 0)) {
        auto* const line = new QCPLayoutGrid;
        plot.plotLayout()->addElement(row, 0, line);
        line->setColumnSpacing(0);
    }
    auto* const grid = new QCPLayoutGrid;
    static_cast<QCPLayoutGrid*>(plot.plotLayout()->element(row, 0))->addElement(0, column, grid);
    grid->setAutoMargins(QCP::msNone);
    return grid;
}

QCPColorGradient gradientOf(const ColourMap& map) {
    QCPColorGradient gradient;
    gradient.clearColorStops();
    gradient.setLevelCount(static_cast<int>(map.size()));
    for (int i = 0; i < std::ssize(map); ++i) {
        gradient.setColorStopAt(i / (static_cast<double>(map.size()) - 1), QColor(map.at(i)));
    }
    return gradient;
}

QMargins marginsOfPicture(const PanelFrame& frame) {
    return frame.decoration == Decoration::Full ? frame.margins.value_or(QMargins(6, frame.top, 6, 4))
                                                : QMargins(0, 1, 0, -1);
}

/// Returns the chart's axes. Those of a round picture are widened, so that it fills its room and stays round.
ChartAxes axesWithin(const Chart& chart, const PanelFrame& frame) {
    ChartAxes axes = chart.axes();
    if (chart.picture && chart.square) {
        const QSizeF room = frame.size.shrunkBy(marginsOfPicture(frame)).expandedTo({1, 1});
        const double perPixel = std::max(axes.x.range.size() / room.width(), axes.y.range.size() / room.height());
        const auto around = [](Interval range, double size) {
            return Interval{range.middle() - size / 2, range.middle() + size / 2};
        };
        axes.x.range = around(axes.x.range, perPixel * room.width());
        axes.y.range = around(axes.y.range, perPixel * room.height());
    }
    return axes;
}

/// Returns an axis's label in the window. A usual one that is too long gives way to its unit, and one of the user's is
/// cut short.
QString fittingLabel(const Axis& axis, double length, const Style& style) {
    if (axis.ownLabel) {
        return elided(*axis.ownLabel, style.font, length);
    }
    return textWidth(axis.label(), style.font) <= length || axis.unitText().isEmpty() ? axis.label() : axis.unitText();
}

Marks joined(std::initializer_list<Marks> groups) {
    Marks all;
    for (const Marks& group : groups) {
        all.insert(all.end(), group.begin(), group.end());
    }
    return all;
}

} // namespace

void prepareForPanels(QCustomPlot& plot) {
    plot.plotLayout()->clear();
    plot.plotLayout()->setColumnSpacing(0);
    plot.plotLayout()->setRowSpacing(0);
    plot.setAutoAddPlottableToLegend(false);
    plot.moveLayer(plot.layer("main"), plot.layer("legend"), QCustomPlot::limAbove);
    plot.setCurrentLayer("main");
}

void layOut(QCustomPlot& plot) {
    for (const auto phase :
         {QCPLayoutElement::upPreparation, QCPLayoutElement::upMargins, QCPLayoutElement::upLayout}) {
        plot.plotLayout()->update(phase);
    }
}

Panel::Panel(QCustomPlot& plot, int row, int column)
    : plot_(plot),
      grid_(addGrid(plot, row, column)),
      rect_(new QCPAxisRect(&plot)),
      map_(new RasterMap(rect_->axis(QCPAxis::atBottom), rect_->axis(QCPAxis::atLeft))),
      curves_(*rect_),
      legend_(*rect_),
      text_(plot, "main") {
    grid_->addElement(0, 0, rect_);
    rect_->setLayer("background");
    rect_->setMinimumSize(1, 1);
    for (QCPAxis* const axis : rect_->axes()) {
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
    }
    map_->setSelectable(QCP::stNone);
}

QCPAxis& Panel::axisOn(Side side) const {
    if (side == Side::Right) {
        return bar_ != nullptr ? *bar_->axis() : *rect_->axis(QCPAxis::atRight);
    }
    return *rect_->axis(side == Side::Bottom ? QCPAxis::atBottom : QCPAxis::atLeft);
}

void Panel::showColourBar(std::optional<Colours> colours) {
    if (colours && bar_ == nullptr) {
        bar_ = new QCPColorScale(&plot_);
        grid_->addElement(0, 1, bar_);
        bar_->setLayer("axes");
        bar_->setAutoMargins(QCP::msNone);
        for (QCPAxis* const edge : bar_->axis()->axisRect()->axes()) {
            edge->setBasePen(Qt::NoPen);
        }
        map_->setColorScale(bar_);
    } else if (!colours && bar_ != nullptr) {
        map_->setColorScale(nullptr);
        grid_->remove(std::exchange(bar_, nullptr));
        grid_->simplify();
    }
}

/// Returns about the size that the axes will have. The margins are never less than for the usual numbers, so that the
/// axes stay put while the numbers change.
QSizeF Panel::setWindowMargins(const Chart& chart, const Backdrop& backdrop) {
    const int line = backdrop.style.line();
    const bool decorated = backdrop.frame.decoration == Decoration::Full;
    const bool shown = decorated && chart.hasAxes();
    const int numbers = 2 * line + tickLength + 6;
    const int top = backdrop.frame.top + backdrop.heightOnTop;
    const int bottom = shown ? 11 * line / 5 + tickLength + backdrop.captionHeight : 0;
    const int left = !shown ? line : numbers + line + 3 - (bar_ != nullptr ? line / 2 : 0);
    const int right = bar_ != nullptr ? 0
                      : chart.right   ? numbers + line
                      : shown         ? line + (backdrop.heightOnTop > 0 ? 6 : 0)
                                      : line / 2;
    rect_->setAutoMargins(shown ? QCP::msLeft | QCP::msRight : QCP::MarginSides(QCP::msNone));
    rect_->setMinimumMargins({left, 0, right, 0});
    rect_->setMargins(decorated && !chart.picture ? QMargins(left, top, right, bottom)
                                                  : marginsOfPicture(backdrop.frame));
    if (bar_ != nullptr) {
        bar_->setMargins({0, top, 0, bottom});
        bar_->axis()->axisRect()->setMinimumMargins({0, 0, numbers, 0});
    }
    const int beside = (bar_ != nullptr ? numbers + line : 0) + (sideOfCosmicTime(chart) == Side::Left ? numbers : 0);
    return backdrop.frame.size.shrunkBy({left, top, right + beside, bottom});
}

/// Returns the size that the axes will have.
QSizeF Panel::setFigureMargins(const Chart& chart, const Style& style, const PanelLayout& layout) {
    QMargins margins = layout.frame.margins.value();
    if (bar_ != nullptr) {
        const int redshift = FigureAxes(chart, layout, style).redshiftWidth();
        QCPAxisRect& barRect = *bar_->axis()->axisRect();
        barRect.setAutoMargins(QCP::msNone);
        barRect.setMargins({0, 0, margins.right() - redshift - gapBeforeBar(style) - widthOfBar(style), 0});
        bar_->setMargins({0, margins.top(), 0, margins.bottom()});
        margins.setRight(redshift);
    }
    rect_->setAutoMargins(QCP::msNone);
    rect_->setMargins(margins);
    return layout.frame.size.shrunkBy(layout.frame.margins.value()).expandedTo({1, 1});
}

void Panel::showAxes(const Chart& chart, const Backdrop& backdrop, const PanelLayout& layout) {
    const Style& style = backdrop.style;
    const bool decorated = backdrop.frame.decoration == Decoration::Full;
    const bool shown = decorated && chart.hasAxes();
    const bool inFigure = decorated && layout.frame.margins;
    showColourBar(shown ? backdrop.colours : std::nullopt);
    if (bar_ != nullptr) {
        bar_->setGradient(gradientOf(colourMapOf(backdrop.colours.value(), backdrop.axes.right.value())));
        bar_->setBarWidth(widthOfBar(style));
        grid_->setColumnSpacing(gapBeforeBar(style));
    }
    const QSizeF size =
        axesSizeIn(chart, inFigure ? setFigureMargins(chart, style, layout) : setWindowMargins(chart, backdrop));
    rect_->axis(QCPAxis::atTop)->setVisible(false);
    rect_->axis(QCPAxis::atRight)->setVisible(false);
    QList<QCPAxis*> upright;
    for (const Side side : backdrop.axes.sides()) {
        const Axis& axis = backdrop.axes.on(side);
        QCPAxis& target = axisOn(side);
        const bool onBar = side == Side::Right && bar_ != nullptr;
        const double length = (side == Side::Bottom ? size.width() : size.height()) + 3 * style.line();
        styleAxis(target, style);
        showAxis(target, axis, ticksOn(axis, side, size, style));
        target.setVisible(shown);
        target.grid()->setVisible(!chart.raster && side != Side::Right);
        target.setLabel(inFigure || (onBar && backdrop.barLabel.isEmpty()) ? "" : fittingLabel(axis, length, style));
        if (side != Side::Bottom && !onBar) {
            upright << &target;
        }
    }
    if (const std::optional<Side> side = sideOfCosmicTime(chart); side && shown) {
        const Axis& time = backdrop.axes.on(*side);
        QCPAxis& target = *rect_->axis(side == Side::Bottom ? QCPAxis::atTop : QCPAxis::atRight);
        styleAxis(target, style);
        showAxis(target, time, redshiftTicksOn(time, *side, size, style, layout.legend.medium));
        target.setLabel({});
        target.setVisible(true);
        target.grid()->setVisible(false);
    }
    axisOn(Side::Left).setOffset(chart.raster ? 1 : 0); // A map would cover the axis's line.
    rect_->setRangeDragAxes({&axisOn(Side::Bottom)}, upright);
    rect_->setRangeZoomAxes({&axisOn(Side::Bottom)}, upright);
}

bool Panel::rangesWereMoved() const {
    const ChartAxes& axes = backdrop_.value().axes;
    return std::ranges::any_of(axes.sides(), [&](Side side) {
        const Axis& axis = axes.on(side);
        return axisOn(side).range() != QCPRange(coordinateOf(axis, axis.range.from), coordinateOf(axis, axis.range.to));
    });
}

Replot Panel::show(const Chart& chart, const Style& style, const PanelLayout& layout) {
    Backdrop backdrop{axesWithin(chart, layout.frame),
                      chart.raster ? std::optional(chart.raster->colours) : std::nullopt,
                      style,
                      layout.frame,
                      layout.barLabel,
                      captionHeight(chart, layout.frame.size.width(), style),
                      heightOnTop(chart, style, layout.legend.medium)};
    for (Axis* const axis :
         {&backdrop.axes.x, &backdrop.axes.y, backdrop.axes.right ? &*backdrop.axes.right : &backdrop.axes.y}) {
        axis->otherRange.reset(); // These two follow the data, and are not drawn.
        axis->fit = Fit::Good;
    }
    Replot replot = Replot::Nothing;
    if (backdrop_ != backdrop || rangesWereMoved()) {
        showAxes(chart, backdrop, layout);
        grid_->setMargins({});
        backdrop_ = backdrop;
        curves_.forget();
        replot = Replot::All;
    }
    map_->setRaster(chart.raster, backdrop.axes, style.theme);
    const Replot ofCurves = curves_.show(chart, style);
    if (ofCurves == Replot::All) { // The legend and the text must lie above new curves.
        legend_.clear();
        text_.clear();
    }
    replot = std::max(replot, ofCurves);
    if (layout.frame.decoration == Decoration::Full) {
        replot = std::max(replot, legend_.show({chart, layout.frame.size.width(), style, layout.legend}, chart, style));
    }
    return replot;
}

/// Gives the axes this ratio of width to height, by widening the panel's margins.
void Panel::keepAspect(double aspect) {
    const int wide = rect_->width() - static_cast<int>(std::lround(rect_->height() * aspect));
    const int high = rect_->height() - static_cast<int>(std::lround(rect_->width() / aspect));
    if (wide != 0 && high != 0) {
        grid_->setMargins(grid_->margins() +
                          (wide > 0 ? QMargins(wide / 2, 0, wide - wide / 2, 0) : QMargins(0, 0, 0, high)));
        grid_->update(QCPLayoutElement::upLayout);
    }
}

Replot Panel::annotate(const Chart& chart, const Style& style, const PanelLayout& layout) {
    if (chart.square && !chart.picture) {
        keepAspect(chart.x.range.size() / chart.y.range.size());
    }
    if (layout.frame.decoration == Decoration::None) {
        return Replot::Nothing;
    }
    PlotArea place = area();
    Marks axisLabels;
    if (layout.frame.margins && chart.hasAxes()) {
        const FigureAxes axes(chart, layout, style);
        axisLabels = axes.labels(place);
        // The caption follows the axes at once, also where a neighbour's is longer.
        place.bounds.setBottom(place.inside.bottom() + axes.marginsNeeded().bottom() + backdrop_.value().captionHeight);
    }
    const bool avoidsCurves = !chart.notice.isEmpty() || legend_.liesInsideAxes() || hasNamedCurves(chart);
    const std::vector<QPolygonF> samples = avoidsCurves ? place.samplesOf(chart) : std::vector<QPolygonF>();
    const QRectF legend = legend_.place(place, samples, backdrop_.value().heightOnTop);
    legendCoversACurve_ = !chart.picture && pointsIn(legend, samples) > 0;
    const Marks title{titleMark(layout.title, place, place.bounds.right() - layout.roomRightOfTitle, style)};
    const Marks table = chart.table.empty() ? Marks() : tableMarks(chart.table, place, style);
    const Marks onCurves =
        joined({chart.table.empty() ? curveNames(chart, place, samples, legend, style) : Marks(),
                chart.picture ? pictureMarks(chart, place, legend, style) : labelMarks(chart, place, legend, style)});
    const Marks notes = joined({axisLabels, regionMarks(chart, place, style), noteMarks(chart, place, samples, style),
                                chart.cursor ? cursorMarks(*chart.cursor, chart, place, style) : Marks()});
    const Replot replot = text_.show(joined({title, table, onCurves, notes}));
    const Marks others = joined({title, table, notes});
    const bool othersStay = std::exchange(marksBeyondCurves_, others) == others;
    return replot == Replot::Layer && othersStay ? Replot::WithinAxes : replot;
}

void Panel::dropRaster() {
    map_->setRaster({}, {}, {});
}

PlotArea Panel::area() const {
    const QRectF inside = insideOf(*rect_);
    return {grid_->outerRect(),
            {inside.topLeft(), inside.size().expandedTo({1, 1})},
            bar_ != nullptr ? insideOf(*bar_->axis()->axisRect()) : QRectF(),
            backdrop_ ? backdrop_->axes : ChartAxes()};
}

} // namespace ionfront
