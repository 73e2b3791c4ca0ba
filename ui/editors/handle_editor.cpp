#include "ui/editors/handle_editor.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

#include <numbers>

namespace ionfront {

HandleEditor::HandleEditor(Document& document, ViewState& state, Ink ink, QWidget* parent)
    : Plot(state, parent), document_(document), ink_(ink) {
    setAccessibleDescription("Space picks the next handle, the arrow keys move it, and Delete removes it.");
    connect(&document, &Document::changed, this, &HandleEditor::invalidate);
    connect(&document, &Document::replaced, this, [this] { drag_.reset(); });
}

Chart HandleEditor::build(const Chart& shown) const {
    Chart next = chartOfScenario();
    next.y = drag_ && next.y.measure.column == shown.y.measure.column ? shown.y : next.y;
    return next;
}

std::optional<Handle> HandleEditor::handleAt(QPointF pixel) const {
    std::optional<Handle> best;
    double nearest = 12;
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

void HandleEditor::paintOverlay(QPainter& painter) {
    const QString byKeyboard =
        hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange) ? selected_ : QString();
    for (const Handle& handle : handles()) {
        if (area().adjusted(-3, -3, 3, 3).contains(pixelOf(handle.at).toPoint())) {
            paintKnob(painter, handle,
                      handle.name == (drag_ ? drag_->handle.name : hovered_) || handle.name == byKeyboard);
        }
    }
    if (!byKeyboard.isEmpty()) {
        painter.setPen(theme().of(Ink::Faint));
        painter.drawText(area().adjusted(0, 0, -8, -2), Qt::AlignRight | Qt::AlignBottom, byKeyboard);
    }
}

void HandleEditor::paintKnob(QPainter& painter, const Handle& handle, bool lit) const {
    const double scale = std::sqrt(state().style().lineWidth / 2);
    const QColor colour = theme().of(handle.knob == Knob::Star ? Ink::Light : ink_);
    painter.save();
    painter.translate(pixelOf(handle.at));
    painter.setPen(colour);
    const double side = pixelOf(handle.at).x() > area().right() - 30 ? -1 : 1;
    painter.drawText(QRectF(side * 20 * scale - 20, -20, 40, 40), Qt::AlignCenter, handle.label);
    painter.scale(scale, scale);
    painter.setPen(QPen(colour, handle.knob == Knob::Star ? 1.5 : 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(lit ? colour : theme().paper);
    if (handle.knob == Knob::Grip) {
        painter.drawRoundedRect(QRectF(-3, -6, 6, 12), 2, 2);
    } else if (handle.knob == Knob::Round) {
        painter.drawEllipse(QPointF(), 5.5, 5.5);
    } else if (handle.knob == Knob::Star) {
        QPolygonF star;
        for (int corner = 0; corner < 10; ++corner) {
            const double angle = corner * std::numbers::pi / 5;
            star << QPointF(std::sin(angle), -std::cos(angle)) * (corner % 2 == 0 ? 8 : 3.8);
        }
        painter.drawPolygon(star);
    }
    painter.restore();
}

/// A coordinate along which the mouse has not moved keeps all its digits.
Point HandleEditor::shifted(Point from, QPointF pixels) const {
    const Point to = pointAt(pixelOf(from) + pixels);
    return {pixels.x() == 0 ? from.x : rangeOf(Side::Bottom).clamp(to.x),
            pixels.y() == 0 ? from.y : rangeOf(Side::Left).clamp(to.y)};
}

void HandleEditor::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || drag_) {
        return;
    }
    const std::optional<Handle> handle = handleAt(event->position());
    selected_ = handle ? handle->name : QString();
    if (handle) {
        drag_ = {*handle, scenario(), event->position()};
        document_.beginGesture();
    }
}

void HandleEditor::mouseMoveEvent(QMouseEvent* event) {
    if (!drag_) {
        const std::optional<Handle> handle = handleAt(event->position());
        hovered_ = handle ? handle->name : QString();
        setCursor(handle ? handle->cursor : Qt::ArrowCursor);
        update();
        return;
    }
    const QPointF shift = event->position() - drag_->pressedAt;
    drag_->moving = drag_->moving || shift.manhattanLength() > 2;
    if (drag_->moving) {
        document_.edit(drag_->handle.name, drag_->handle.moved(drag_->start, shifted(drag_->handle.at, shift)));
    }
}

void HandleEditor::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && drag_) {
        endDrag();
    }
}

void HandleEditor::endDrag() {
    drag_.reset();
    document_.endGesture();
    invalidate();
}

void HandleEditor::remove(const Handle& handle) {
    selected_.clear();
    document_.edit("Remove " + handle.owner, handle.removed(scenario()));
}

void HandleEditor::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const std::vector<Handle> all = handles();
    auto selected = std::ranges::find(all, selected_, &Handle::name);
    const QPointF arrow(static_cast<int>(key == Qt::Key_Right) - static_cast<int>(key == Qt::Key_Left),
                        static_cast<int>(key == Qt::Key_Down) - static_cast<int>(key == Qt::Key_Up));
    if (drag_ && key == Qt::Key_Escape) {
        document_.edit(drag_->handle.name, drag_->start);
        endDrag();
    } else if (drag_ || all.empty() || (key != Qt::Key_Space && key != Qt::Key_Delete && arrow.isNull())) {
        Plot::keyPressEvent(event);
    } else if (key == Qt::Key_Delete) {
        if (selected != all.end() && selected->removed) {
            remove(*selected);
        }
    } else if (key == Qt::Key_Space || selected == all.end()) {
        selected = std::find_if(selected, all.end(), [this](const Handle& handle) { return handle.name != selected_; });
        selected_ = (selected == all.end() ? all.front() : *selected).name;
        window()->setAttribute(Qt::WA_KeyboardFocusChange);
        update();
    } else {
        const double share = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 0.02;
        const QPointF pixels(arrow.x() * share * area().width(), arrow.y() * share * area().height());
        document_.edit(selected->name, selected->moved(scenario(), shifted(selected->at, pixels)),
                       Merging::WithItsLike);
    }
}

void HandleEditor::contextMenuEvent(QContextMenuEvent* event) {
    if (!drag_) {
        Plot::contextMenuEvent(event);
    }
}

void HandleEditor::fillMenu(QMenu& menu, QPointF pixel) {
    if (const std::optional<Handle> handle = handleAt(pixel); handle && handle->removed) {
        menu.addAction("Remove " + handle->owner, this, [this, chosen = *handle] { remove(chosen); });
    }
    addEditActions(menu, pointAt(pixel));
}

void HandleEditor::leaveEvent(QEvent* /*event*/) {
    hovered_.clear();
    update();
}

} // namespace ionfront
