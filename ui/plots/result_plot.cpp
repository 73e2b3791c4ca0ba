#include "ui/plots/result_plot.h"

#include "core/analysis/observables/lyman_alpha.h"
#include "ui/charts/plots/pages.h"
#include "ui/charts/view/field_scales.h"
#include "ui/common/wording.h"
#include "ui/plots/stencil.h"
#include "ui/render/chart_text.h"

namespace ionfront {
namespace {

bool bothAutomaticAndAlike(const Axis& one, const Axis& other) {
    return one.id == other.id && one.scale == other.scale && one.measure.column == other.measure.column &&
           !one.zoomed && !other.zoomed && !one.whole;
}

double coordinateOf(QPointF pixel, Side side) {
    return side == Side::Bottom ? pixel.x() : pixel.y();
}

} // namespace

ResultPlot::ResultPlot(ViewState& state, QWidget* parent) : InteractivePlot(state, parent) {
    connect(&state, &ViewState::changed, this, &ResultPlot::follow);
}

void ResultPlot::follow(Change what) {
    const Follows follows = info(choice().kind).follows;
    const bool cursorMoved = (what == Change::Time && follows == Follows::TimeCursor) ||
                             (what == Change::Place && follows == Follows::PlaceCursor);
    if (what == Change::Everything || cursorMoved ||
        (what == Change::FrontMeasurements && follows == Follows::Delays)) {
        invalidate();
    } else if (what == Change::Time || what == Change::Place ||
               (what == Change::Crosshair && isVisible() && chart().placeLink)) {
        updateMarks();
    }
}

Chart ResultPlot::build(const Chart& shown) const {
    const PlotInputs& inputs = state().inputs();
    Chart next = chartOf(inputs, choice());
    if (state().coloursFrozen() && next.raster && shown.raster && bothAutomaticAndAlike(*next.right, *shown.right)) {
        next.right->range = shown.right->range;
    } else {
        state().hold(next,
                     next.raster || inputs.whole().complete() ? HeldRanges::Extent::Whole : HeldRanges::Extent::Part);
    }
    return next;
}

std::vector<ResultPlot::Cursor> ResultPlot::cursors() const {
    const PlotInputs& inputs = state().inputs();
    const PlotInfo& plot = info(choice().kind);
    std::vector<Cursor> found;
    if (plot.along == Along::Space && showsPlace(inputs)) {
        found.push_back({Side::Bottom, Along::Space, plotArea().pixelAlong(Side::Bottom, inputs.place())});
    }
    if (plot.along == Along::Time || plot.up == Along::Time) {
        const Side side = plot.along == Along::Time ? Side::Bottom : Side::Left;
        found.push_back({side, Along::Time, plotArea().pixelAlong(side, inputs.time())});
    }
    if (plot.along == Along::Frequency && chart().hasAxes()) {
        const double megahertz = radioFrequencyAt(inputs.scenario().expansion().redshiftAt(inputs.time()));
        found.push_back({Side::Bottom, Along::Frequency, plotArea().pixelAlong(Side::Bottom, megahertz)});
    }
    return found;
}

bool ResultPlot::isInView(const Cursor& cursor) const {
    const QRectF inside = plotArea().inside.adjusted(-0.5, -0.5, 0.5, 0.5);
    return Interval{coordinateOf(inside.topLeft(), cursor.side), coordinateOf(inside.bottomRight(), cursor.side)}
        .contains(cursor.pixel);
}

std::vector<ResultPlot::Cursor> ResultPlot::cursorsGrabbedAt(QPointF pixel) const {
    if (!plotArea().inside.adjusted(-4, -6, 4, 4).contains(pixel)) {
        return {};
    }
    std::vector<Cursor> all = cursors();
    for (const Cursor& cursor : all) {
        if (isInView(cursor) && std::abs(coordinateOf(pixel, cursor.side) - cursor.pixel) < 7) {
            return {cursor};
        }
    }
    return chart().x.zoomed || chart().y.zoomed ? std::vector<Cursor>() : all;
}

std::optional<Qt::CursorShape> ResultPlot::dragCursorAt(QPointF pixel) const {
    const std::vector<Cursor> grabbed = cursorsGrabbedAt(pixel);
    if (grabbed.empty()) {
        return std::nullopt;
    }
    const Cursor& first = grabbed.front();
    const bool onIt = std::abs(coordinateOf(pixel, first.side) - first.pixel) < 7;
    return !onIt ? Qt::CrossCursor : first.side == Side::Bottom ? Qt::SizeHorCursor : Qt::SizeVerCursor;
}

void ResultPlot::beginDrag(QPointF pixel) {
    beforeClick_ = {state().view().place, state().view().time};
    dragged_ = cursorsGrabbedAt(pixel);
    continueDrag(pixel);
}

void ResultPlot::continueDrag(QPointF pixel) {
    const Point at = pointAt(pixel);
    for (const Cursor& cursor : dragged_) {
        moveCursor(cursor.along, cursor.side == Side::Bottom ? at.x : at.y);
    }
}

void ResultPlot::clickAt(QPointF pixel) {
    beforeClick_ = {state().view().place, state().view().time};
    dragged_ = cursors();
    continueDrag(pixel);
}

/// The first click of a double-click that leaves a zoom was not meant to move the cursors, so they go back.
void ResultPlot::doubleClickAt(QPointF pixel) {
    if (chart().x.zoomed || chart().y.zoomed) {
        state().setPlace(beforeClick_.x);
        state().setTime(beforeClick_.y);
    }
    InteractivePlot::doubleClickAt(pixel);
}

void ResultPlot::moveCursor(Along along, double value) {
    const Scenario& scenario = state().inputs().scenario();
    const double time = along == Along::Frequency ? scenario.expansion().timeOf(redshiftOfRadioLine(value)) : value;
    along == Along::Space ? state().setPlace(value / scenario.length()) : state().setTime(time / scenario.duration());
}

/// Moves a cursor by a hundredth of what is in view, or by a tenth. Left and right move the time on a plot that has no
/// other cursor.
bool ResultPlot::moveByArrow(QPointF arrow, StepSize size) {
    const PlotInputs& inputs = state().inputs();
    const PlotInfo& plot = info(choice().kind);
    const bool map = plot.up == Along::Time;
    if (arrow.x() == 0 && !map) {
        return false;
    }
    const bool movesPlace = arrow.x() != 0 && plot.along == Along::Space && (map || showsPlace(inputs));
    const Axis axis = inputs.view.adjustments.appliedTo(movesPlace ? xAxisOf(inputs) : timeAxisOf(inputs));
    const double from = movesPlace ? inputs.place() : inputs.view.time * inputs.scenario().duration();
    const double start = std::max(from, axis.whole.value().from);
    const double direction = arrow.x() - arrow.y();
    const double step =
        std::abs(axis.valueAt(axis.shareOf(start) + direction * (size == StepSize::Large ? 0.1 : 0.01)) - start);
    const double least = movesPlace ? 0 : inputs.scenario().duration() / inputs.cursorStops();
    moveCursor(movesPlace ? Along::Space : Along::Time, from + direction * std::max(step, least));
    return true;
}

void LinePlot::choose(const PlotChoice& plot) {
    setObjectName(qt(nameOf(plot)));
    if (std::exchange(choice_, plot) != plot) {
        invalidate();
    }
}

void LinePlot::hoverAt(std::optional<QPointF> pixel) {
    if (const std::optional<PlaceLink> link = chart().placeLink) {
        const double place = pixel ? link->placeOf(pointAt(*pixel).x) : -1;
        const PlotInputs& inputs = state().inputs();
        state().setCrosshair(
            link->places.contains(place)
                ? std::optional(Point{place, SightLine::timeIn(inputs.scenario(), inputs.time(), place)})
                : std::nullopt);
    }
}

Marks LinePlot::ownMarks() const {
    if (choice_.kind == PlotKind::Map && state().inputs().shows(Overlay::Stencil)) {
        return stencilMarks(state().inputs(), plotArea(), chartStyle());
    }
    Marks all;
    const std::optional<PlaceLink>& link = chart().placeLink;
    if (const std::optional<Point> crosshair = state().crosshair();
        link && crosshair && chart().x.range.contains(link->valueOf(crosshair->x))) {
        const double x = plotArea().pixelAlong(Side::Bottom, link->valueOf(crosshair->x));
        all.emplace_back(LineMark{{x, plotArea().inside.top(), x, plotArea().inside.bottom()},
                                  QPen(theme().of(Ink::Faint), chartStyle().lineWidth / 2)});
    }
    for (const Cursor& cursor : cursors()) {
        if (isInView(cursor) && cursor.side == Side::Left) { // A presented map has its time on the left.
            std::ranges::copy(cursorMarks({Side::Left, state().inputs().time()}, chart(), plotArea(), chartStyle()),
                              std::back_inserter(all));
        } else if (isInView(cursor)) {
            const QPointF top(std::round(cursor.pixel), plotArea().inside.top());
            const double size = 2.5 * chartStyle().lineWidth;
            const QPen pen(theme().of(Ink::Faint), chartStyle().lineWidth / 2);
            all.emplace_back(LineMark{{top, {top.x(), plotArea().inside.bottom()}}, pen});
            all.emplace_back(SymbolMark{top, closedPath({{-size, 0}, {size, 0}, {0, 1.5 * size}}), pen, theme().paper});
        }
    }
    return all;
}

} // namespace ionfront
