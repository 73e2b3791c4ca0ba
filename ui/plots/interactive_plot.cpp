#include "ui/plots/interactive_plot.h"

#include "ui/plots/place_marker.h"

#include <QMenu>
#include <QMouseEvent>
#include <QToolButton>

namespace ionfront {
namespace {

using PartKind = ChartPart::Kind;

QString hintFor(const ChartPart& part, const Chart& chart) {
    switch (part.kind) {
    case PartKind::LegendEntry:
        return "Click to hide or show this curve.";
    case PartKind::AxisLabel:
        return chart.axes().on(part.side).otherRange ? "Click to switch between a linear and a logarithmic axis." : "";
    case PartKind::Axis:
        return "Scroll to zoom and drag to pan: here this scale alone, and inside the plot both axes. Shift+drag zooms "
               "to a box, and a double-click goes back.";
    default:
        return {};
    }
}

/// Returns the direction of an arrow key, with down positive as for pixels.
QPointF arrowOf(const QKeyEvent& event) {
    const auto is = [&event](Qt::Key key) { return event.key() == key ? 1.0 : 0.0; };
    return {is(Qt::Key_Right) - is(Qt::Key_Left), is(Qt::Key_Down) - is(Qt::Key_Up)};
}

} // namespace

InteractivePlot::InteractivePlot(ViewState& state, QWidget* parent)
    : Plot(state, parent), reset_(addButton("Reset zoom", "Fit the ranges to the data (0)")) {
    reset_->hide();
    reset_->setFocusPolicy(Qt::NoFocus);
    connect(reset_, &QToolButton::clicked, this, [this] { resetZoom(chart().axes().sides()); });
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Place && isVisible() && showsThePlane(this->state().inputs(), choice())) {
            updateMarks();
        }
    });
}

void InteractivePlot::setAdjustments(const PlotAdjustments& next) {
    state().editView([&next](View& view) { view.adjustments = next; });
}

template <class Edit>
void InteractivePlot::adjust(const Edit& edit) {
    PlotAdjustments next = adjustments();
    edit(next);
    setAdjustments(next);
    invalidate(); // QCustomPlot has moved its axes even if the zoom was refused.
}

bool InteractivePlot::isZoomed() const {
    const ChartAxes axes = chart().axes();
    return std::ranges::any_of(axes.sides(), [&axes](Side side) { return axes.on(side).zoomed; });
}

void InteractivePlot::updateButtons() const {
    const ChartAxes axes = chart().axes();
    const bool fits = std::ranges::all_of(axes.sides(), [&axes](Side side) { return axes.on(side).fit == Fit::Good; });
    reset_->setText(!isZoomed() ? "Refit" : width() < 27 * chartStyle().font.pixelSize() ? "Reset" : "Reset zoom");
    reset_->setVisible(isZoomed() || !fits);
}

std::optional<Trace> InteractivePlot::trace() const {
    const bool traces =
        pointer_ && press_.gesture == Gesture::None && !boxWanted_ && view().partAt(*pointer_).kind == PartKind::Data;
    return traces ? traceAt(*pointer_, chart(), plotArea()) : std::nullopt;
}

Marks InteractivePlot::marks() const {
    const std::optional<Trace> traced = trace();
    const PlotInputs& inputs = state().inputs();
    const bool plane = chart().square && showsThePlane(inputs, choice());
    Marks all = Plot::marks();
    for (const Marks& more : {ownMarks(), plane ? placeMarker(inputs, plotArea(), chartStyle()) : Marks(),
                              traced ? marksOf(*traced, *pointer_, chart(), plotArea(), chartStyle()) : Marks()}) {
        all.insert(all.end(), more.begin(), more.end());
    }
    return all;
}

void InteractivePlot::moveAxes(const std::vector<MovedAxis>& moved) {
    if (moved.empty()) {
        return;
    }
    adjust([&, axes = chart().axes()](PlotAdjustments& next) {
        for (const auto& [side, range] : moved) {
            // A difference's colours stay white at zero.
            const bool aboutZero = side == Side::Right && axes.on(side).linearWidth > 0;
            next.zoom(axes.on(side), aboutZero ? Interval{-range.to, range.to} : range);
        }
    });
}

void InteractivePlot::moveByShares(Interval across, Interval up) {
    std::vector<MovedAxis> moved;
    const ChartAxes axes = chart().axes();
    for (const Side side : chart().hasAxes() ? axes.sides() : std::vector<Side>()) {
        if (const Interval shares = side == Side::Bottom ? across : up;
            shares != Interval{0, 1} && (side != Side::Right || !chart().raster)) {
            moved.push_back({side, axes.on(side).between(shares)});
        }
    }
    moveAxes(moved);
}

void InteractivePlot::resetZoom(const std::vector<Side>& sides) {
    const ChartAxes axes = chart().axes();
    const bool zoomed = std::ranges::any_of(sides, [&axes](Side side) { return axes.on(side).zoomed; });
    std::vector<std::string> ids;
    adjust([&](PlotAdjustments& next) {
        for (const Side side : sides) {
            next.resetZoom(axes.on(side));
            ids.push_back(axes.on(side).id);
        }
    });
    if (!zoomed) { // Leaving a zoom only goes back to the ranges from before it.
        state().refit(ids);
    }
}

InteractivePlot::Gesture InteractivePlot::gestureAt(QPointF pixel, Qt::MouseButton button,
                                                    Qt::KeyboardModifiers modifiers) const {
    const PartKind part = view().partAt(pixel).kind;
    const bool pans = chart().hasAxes() && (part == PartKind::Data || part == PartKind::Axis);
    if (button != Qt::LeftButton) {
        return button == Qt::MiddleButton && pans ? Gesture::Pan : Gesture::None;
    }
    if (part == PartKind::LegendEntry || part == PartKind::AxisLabel) {
        return Gesture::Click;
    }
    if (pans && (boxWanted_ || modifiers.testFlag(Qt::ShiftModifier))) {
        return Gesture::Box;
    }
    return dragCursorAt(pixel) ? Gesture::Own : pans ? Gesture::Pan : Gesture::None;
}

void InteractivePlot::hover(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    const ChartPart part = view().partAt(pixel);
    const QString hint = hintFor(part, chart());
    const Gesture gesture = gestureAt(pixel, Qt::LeftButton, modifiers);
    setCursor(gesture == Gesture::Own                                                  ? dragCursorAt(pixel).value()
              : gesture == Gesture::Box                                                ? Qt::CrossCursor
              : gesture == Gesture::Click && !hint.isEmpty()                           ? Qt::PointingHandCursor
              : gesture == Gesture::Pan && (part.kind == PartKind::Axis || isZoomed()) ? Qt::OpenHandCursor
                                                                                       : Qt::ArrowCursor);
    pointer_ = pixel;
    emit state().helpWanted(hint.isEmpty() ? help() : hint);
    hoverAt(part.kind == PartKind::Data ? pointer_ : std::nullopt);
    updateMarks();
}

void InteractivePlot::clickOn(const ChartPart& part) {
    if (part.kind == PartKind::LegendEntry) {
        adjust([&](PlotAdjustments& next) { next.toggleCurve(nameOf(choice()), part.key); });
    } else if (part.kind == PartKind::AxisLabel && chart().axes().on(part.side).otherRange) {
        adjust([&](PlotAdjustments& next) { next.switchScale(chart().axes().on(part.side)); });
    }
}

void InteractivePlot::mousePressEvent(QMouseEvent* event) {
    if (press_.gesture != Gesture::None && event->buttons().testFlag(press_.button) &&
        event->button() != press_.button) {
        return;
    }
    press_ = {gestureAt(event->position(), event->button(), event->modifiers()), event->button(), event->position()};
    boxWanted_ = false;
    hoverAt(std::nullopt);
    updateMarks();
    if (press_.gesture == Gesture::Own) {
        beginDrag(press_.at);
    } else if (press_.gesture == Gesture::Pan || press_.gesture == Gesture::Box) {
        view().beginDrag(press_.at, press_.gesture == Gesture::Box ? DragAction::ZoomToBox : DragAction::Pan);
    }
}

void InteractivePlot::mouseMoveEvent(QMouseEvent* event) {
    press_.moved = press_.moved || (event->position() - press_.at).manhattanLength() > 3;
    if (press_.gesture == Gesture::None) {
        hover(event->position(), event->modifiers());
    } else if (press_.gesture == Gesture::Own) {
        continueDrag(event->position());
    } else if (press_.gesture != Gesture::Click && press_.moved) {
        moveAxes(view().navigate(*event));
    }
}

void InteractivePlot::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != press_.button) {
        return;
    }
    const Press press = std::exchange(press_, {});
    const ChartPart part = view().partAt(press.at);
    if (press.gesture == Gesture::Own) {
        endDrag();
    } else if (press.gesture == Gesture::Click) {
        clickOn(press.moved ? ChartPart() : part);
    } else if (press.gesture != Gesture::None) {
        // A box that is only a line zooms only along it.
        constexpr double thinnest = 6;
        const QPointF extent = event->position() - press.at;
        std::vector<MovedAxis> moved = view().navigate(*event);
        std::erase_if(moved, [extent](MovedAxis axis) {
            return std::abs(axis.side == Side::Bottom ? extent.x() : extent.y()) < thinnest;
        });
        invalidate();
        moveAxes(moved);
        if (!press.moved && press.button == Qt::LeftButton && part.kind == PartKind::Data) {
            clickAt(press.at);
        }
    }
    if (rect().contains(event->pos())) {
        hover(event->position(), event->modifiers());
    }
}

void InteractivePlot::mouseDoubleClickEvent(QMouseEvent* event) {
    const ChartPart part = view().partAt(event->position());
    if (event->button() == Qt::LeftButton && part.kind == PartKind::Data) {
        doubleClickAt(event->position());
        hover(event->position(), event->modifiers());
    } else if (event->button() == Qt::LeftButton && part.kind == PartKind::Axis) {
        resetZoom({part.side});
    } else if (press_.gesture == Gesture::None) {
        mousePressEvent(event);
    }
}

void InteractivePlot::doubleClickAt(QPointF /*pixel*/) {
    resetZoom(chart().raster ? std::vector{Side::Bottom, Side::Left} : chart().axes().sides());
}

void InteractivePlot::wheelEvent(QWheelEvent* event) {
    const PartKind part = view().partAt(event->position()).kind;
    if (press_.gesture == Gesture::None && chart().hasAxes() && part != PartKind::Nothing &&
        event->angleDelta().y() != 0) {
        moveAxes(view().navigate(*event));
        hover(event->position(), event->modifiers());
    }
}

void InteractivePlot::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    emit state().helpWanted({});
    hoverAt(std::nullopt);
    updateMarks();
}

void InteractivePlot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPointF arrow = arrowOf(*event);
    if (key == Qt::Key_Escape && (press_.gesture == Gesture::Box || boxWanted_)) {
        view().cancelDrag();
        press_ = {};
        boxWanted_ = false;
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        const double factor = key == Qt::Key_Minus ? 1.25 : 0.8;
        const auto about = [factor](double share) {
            return Interval{share * (1 - factor), share * (1 - factor) + factor};
        };
        const QRectF inside = plotArea().inside;
        const QPointF centre = inside.contains(keyboardCentre()) ? keyboardCentre() : inside.center();
        moveByShares(about((centre.x() - inside.left()) / inside.width()),
                     about((inside.bottom() - centre.y()) / inside.height()));
    } else if (key == Qt::Key_0) {
        resetZoom(chart().axes().sides());
    } else if (!arrow.isNull() && event->modifiers().testFlag(Qt::ControlModifier)) {
        moveByShares({0.1 * arrow.x(), 1 + 0.1 * arrow.x()}, {-0.1 * arrow.y(), 1 - 0.1 * arrow.y()});
    } else if (arrow.isNull() ||
               !moveByArrow(arrow,
                            event->modifiers().testFlag(Qt::ShiftModifier) ? StepSize::Large : StepSize::Small)) {
        Plot::keyPressEvent(event);
    }
}

void InteractivePlot::contextMenuEvent(QContextMenuEvent* event) {
    if (press_.gesture == Gesture::None) {
        Plot::contextMenuEvent(event);
    }
}

void InteractivePlot::addScaleActions(QMenu& menu) {
    const ChartAxes axes = chart().axes();
    for (const Side side : axes.sides()) {
        if (const Axis& axis = axes.on(side); axis.otherRange && chart().hasAxes()) {
            const QString name = side == Side::Right && chart().raster
                                     ? "colours"
                                     : QString(axis.measure.symbol).replace("&", "&&") + " axis";
            QAction* const action = menu.addAction("Logarithmic " + name, this, [this, axis] {
                adjust([&axis](PlotAdjustments& next) { next.switchScale(axis); });
            });
            action->setCheckable(true);
            action->setChecked(axis.scale != Scale::Linear);
        }
    }
}

void InteractivePlot::fillMenu(QMenu& menu, QPointF pixel) {
    addOwnActions(menu, pixel);
    if (!chart().hasAxes()) {
        return;
    }
    menu.addSeparator();
    addScaleActions(menu);
    if (const std::vector<LegendEntry> legend = legendOf(chart()); !legend.empty()) {
        QMenu* const curves = menu.addMenu("C&urves");
        for (const LegendEntry& entry : legend) {
            QAction* const action =
                curves->addAction(QString(entry.label).replace("&", "&&"), this,
                                  [this, key = entry.key] { clickOn({.kind = PartKind::LegendEntry, .key = key}); });
            action->setCheckable(true);
            action->setChecked(!entry.hidden);
        }
    }
    menu.addSeparator();
    menu.addAction("Zoom to a &box\tShift+drag", this, [this] { boxWanted_ = true; });
    menu.addAction(isZoomed() ? "Reset the &zoom\t0" : "Re&fit to the data\t0", this,
                   [this] { resetZoom(chart().axes().sides()); });
}

} // namespace ionfront
