#include "ui/editors/handle_editor.h"

#include <QKeyEvent>
#include <QMenu>

#include <numbers>

namespace ionfront {
namespace {

QPainterPath shapeOf(const Handle& handle) {
    const Knob knob = handle.knob;
    QPainterPath path;
    if (knob == Knob::Arrows) {
        for (const double side : {-1.0, 1.0}) {
            const double x = side * handle.spread;
            path.addPath(closedPath({{x, -5}, {x + 6 * side, 0}, {x, 5}}));
        }
    } else if (knob == Knob::Grip) {
        path.addRoundedRect(-3, -6, 6, 12, 2, 2);
    } else if (knob == Knob::Round || knob == Knob::Ring) {
        const double radius = knob == Knob::Round ? 5.5 : 8;
        path.addEllipse({}, radius, radius);
    } else {
        QPolygonF star;
        for (int corner = 0; corner < 10; ++corner) {
            const double angle = corner * std::numbers::pi / 5;
            star << QPointF(std::sin(angle), -std::cos(angle)) * (corner % 2 == 0 ? 8 : 3.8);
        }
        path = closedPath(star);
    }
    return path;
}

} // namespace

HandleEditor::HandleEditor(Document& document, ViewState& state, Ink ink, QWidget* parent)
    : InteractivePlot(state, parent), document_(document), ink_(ink) {
    setAccessibleDescription("Space picks the next handle, the arrow keys move it, and Delete removes it.");
    connect(&document, &Document::changed, this, &HandleEditor::followEdit);
    connect(&state, &ViewState::rangesChanged, this, &HandleEditor::invalidate);
    connect(&state, &ViewState::viewChanged, this, &HandleEditor::invalidate);
    connect(&document, &Document::replaced, this, [this] { drag_.reset(); });
}

Chart HandleEditor::sceneBeneathHandles() const {
    const PlotInputs& inputs = state().inputs();
    return inputs.scenario().domain.geometry == scenario().domain.geometry
               ? chartOf(inputs, choice())
               : chartOf(inputs.unsolved(scenario()), choice());
}

Chart HandleEditor::build(const Chart& shown) const {
    Chart next = chartOf(state().inputs().unsolved(scenario()), choice());
    next.y = drag_ && next.y.measure.column == shown.y.measure.column ? shown.y : next.y;
    state().hold(next, HeldRanges::Extent::Whole);
    return next;
}

std::optional<Handle> HandleEditor::handleAt(QPointF pixel) const {
    std::optional<Handle> best;
    double nearest = plotArea().inside.adjusted(-10, -10, 10, 10).contains(pixel) ? 12 : 0;
    for (const Handle& handle : handles()) {
        const double toKnob = handle.knob != Knob::None ? QLineF(pixel, pixelOf(handle.at)).length() : nearest + 1;
        const double distance = handle.body.contains(pixel) ? std::min(toKnob, 11.0) : toKnob;
        if (distance < nearest) {
            nearest = distance;
            best = handle;
        }
    }
    return best;
}

Marks HandleEditor::ownMarks() const {
    const QString byKeyboard = hasKeyboardFocus() ? selected_ : QString();
    const std::optional<Handle> active = drag_ ? drag_->handle : pointer() ? handleAt(*pointer()) : std::nullopt;
    Marks all;
    for (const Handle& handle : handles()) {
        const bool wanted = handle.visibility == Visibility::Always || handle.name == byKeyboard ||
                            (active && active->owner == handle.owner);
        if (wanted && handle.knob != Knob::None &&
            plotArea().inside.adjusted(-3, -3, 3, 3).contains(pixelOf(handle.at))) {
            addKnob(all, handle, (active && handle.name == active->name) || handle.name == byKeyboard);
        }
    }
    if (!byKeyboard.isEmpty()) {
        all.emplace_back(TextMark{byKeyboard, plotArea().inside.bottomRight() - QPointF(8, 2),
                                  Qt::AlignRight | Qt::AlignBottom, chartStyle().font,
                                  theme().of(chart().raster ? Ink::OnMap : Ink::Faint)});
    }
    return all;
}

void HandleEditor::addKnob(Marks& marks, const Handle& handle, bool lit) const {
    const double scale = std::sqrt(chartStyle().lineWidth / 2);
    const QColor colour = translucent(theme().of(handle.knob == Knob::Star ? Ink::Light : ink_),
                                      handle.knob == Knob::Ring && !lit && chart().picture ? 130 : 255);
    const QPointF at = pixelOf(handle.at);
    const QPen pen(colour, scale * (handle.knob == Knob::Star || chart().picture ? 1.5 : 2), Qt::SolidLine,
                   Qt::RoundCap, Qt::RoundJoin);
    const QPainterPath shape = QTransform::fromScale(scale, scale).map(shapeOf(handle));
    if (chart().raster && !chart().picture) { // A field's colours may be as pale as the knob.
        marks.emplace_back(SymbolMark{at, shape, QPen(QColor(0, 0, 0, 150), 2 * pen.widthF()), {}});
    }
    marks.emplace_back(SymbolMark{at, shape, pen,
                                  handle.knob == Knob::Ring ? translucent(colour, lit ? 90 : 0)
                                  : lit                     ? colour
                                  : chart().raster          ? QColor(0, 0, 0, 110)
                                                            : theme().paper});
    if (!handle.label.isEmpty()) {
        const double side = at.x() > area().right() - 30 ? -1 : 1;
        marks.emplace_back(TextMark{.text = handle.label,
                                    .at = at + QPointF(side * 20 * scale, 0),
                                    .font = chartStyle().font,
                                    .colour = colour});
    }
}

double HandleEditor::onAxis(double x) const {
    return std::max(x, reach().from);
}

/// A coordinate along which the mouse has not moved keeps all its digits.
Point HandleEditor::shifted(Point from, QPointF pixels) const {
    const Point to = pointAt(pixelOf(from) + pixels);
    const Interval whole = reach();
    return {pixels.x() == 0      ? from.x
            : to.x <= whole.from ? 0
                                 : whole.clamp(to.x),
            pixels.y() == 0 ? from.y : rangeOf(Side::Left).clamp(to.y)};
}

std::optional<Qt::CursorShape> HandleEditor::dragCursorAt(QPointF pixel) const {
    const std::optional<Handle> handle = handleAt(pixel);
    return handle ? std::optional(handle->cursor) : std::nullopt;
}

void HandleEditor::clickAt(QPointF /*pixel*/) {
    selected_.clear();
}

void HandleEditor::beginDrag(QPointF pixel) {
    drag_ = {handleAt(pixel).value(), scenario(), pixel};
    select(drag_->handle);
    document_.beginGesture();
}

void HandleEditor::continueDrag(QPointF pixel) {
    if (!drag_) { // Escape has abandoned the drag.
        return;
    }
    const QPointF shift = pixel - drag_->pressedAt;
    drag_->moving = drag_->moving || shift.manhattanLength() > 2;
    if (drag_->moving && drag_->handle.movesView) {
        drag_->handle.movesView(shifted(drag_->handle.at, shift));
    } else if (drag_->moving) {
        document_.edit(drag_->handle.name, drag_->handle.moved(drag_->start, shifted(drag_->handle.at, shift)));
    }
}

void HandleEditor::endDrag() {
    if (drag_) {
        document_.noteSideEffects({sideEffectsSince(drag_->start), drag_->start});
    }
    drag_.reset();
    document_.endGesture();
    invalidate();
}

void HandleEditor::remove(const Handle& handle) {
    selected_.clear();
    document_.edit("Remove " + handle.owner, handle.removed(scenario()));
}

void HandleEditor::select(const Handle& handle) {
    selected_ = handle.name;
    if (handle.source) {
        document_.chooseSource(*handle.source);
    }
}

/// The two sides of a clump have one name, and are picked as one.
void HandleEditor::selectNext() {
    const std::vector<Handle> all = handles();
    const auto next = std::find_if(std::ranges::find(all, selected_, &Handle::name), all.end(),
                                   [this](const Handle& handle) { return handle.name != selected_; });
    select(next != all.end() ? *next : all.empty() ? Handle() : all.front());
    window()->setAttribute(Qt::WA_KeyboardFocusChange);
    updateMarks();
}

std::optional<Handle> HandleEditor::selectedHandle() const {
    const std::vector<Handle> all = handles();
    const auto selected = std::ranges::find(all, selected_, &Handle::name);
    return selected != all.end() ? std::optional(*selected) : std::nullopt;
}

bool HandleEditor::moveByArrow(QPointF arrow, StepSize size) {
    if (const std::optional<Handle> selected = selectedHandle(); !selected) {
        selectNext();
    } else {
        const double share = size == StepSize::Large ? 0.1 : 0.02;
        const QPointF pixels(arrow.x() * share * area().width(), arrow.y() * share * area().height());
        if (const Point to = shifted(selected->at, pixels); selected->movesView) {
            selected->movesView(to);
        } else {
            document_.edit(selected->name, selected->moved(scenario(), to), Merging::WithItsLike);
        }
    }
    return true;
}

void HandleEditor::keyPressEvent(QKeyEvent* event) {
    if (drag_) {
        if (event->key() == Qt::Key_Escape) {
            document_.edit(drag_->handle.name, drag_->start);
            endDrag();
        }
    } else if (event->key() == Qt::Key_Space) {
        selectNext();
    } else if (event->key() != Qt::Key_Delete && event->key() != Qt::Key_Backspace) {
        // Backspace is a Mac's delete key.
        InteractivePlot::keyPressEvent(event);
    } else if (const std::optional<Handle> selected = selectedHandle(); selected && selected->removed) {
        remove(*selected);
    }
}

void HandleEditor::addOwnActions(QMenu& menu, QPointF pixel) {
    if (const std::optional<Handle> handle = handleAt(pixel); handle && handle->removed) {
        menu.addAction("Remove " + handle->owner, this, [this, chosen = *handle] { remove(chosen); });
    }
    addEditActions(menu, pointAt(pixel));
}

} // namespace ionfront
