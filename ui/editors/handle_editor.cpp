#include "ui/editors/handle_editor.h"

#include "core/scenario/numbers.h"
#include "ui/plots/theme.h"

#include <QBoxLayout>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>

namespace ionfront {

HandleEditor::HandleEditor(Document& document, QColor colour, QWidget* parent)
    : Plot(parent), document_(document), colour_(colour), buttons_(new QHBoxLayout) {
    setFocusPolicy(Qt::ClickFocus);
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(0, 2, 16, 0);
    column->addLayout(buttons_);
    column->addStretch();
    column->setSizeConstraint(QLayout::SetNoConstraint);
    buttons_->setSpacing(4);
    buttons_->addStretch();
    connect(&document, &Document::changed, this, &HandleEditor::refresh);
    connect(&document, &Document::gestureEnded, this, &HandleEditor::refresh);
    connect(&document, &Document::replaced, this, [this] { drag_.reset(); });
}

QToolButton* HandleEditor::addButton(const QString& text, const QString& help) {
    auto* const button = new QToolButton(this);
    button->setText(text);
    button->setObjectName(text);
    button->setToolTip(help);
    button->setCursor(Qt::ArrowCursor);
    button->setFixedHeight(titleHeight - 5);
    buttons_->addWidget(button);
    return button;
}

Quantity HandleEditor::rounded(double cgs, Unit unit) {
    return {roundedToDigits(Quantity::fromCgs(cgs, unit).number, 3), unit};
}

void HandleEditor::refresh() {
    if (!drag_) {
        fitAxes();
    }
    redraw();
}

std::optional<Handle> HandleEditor::handleAt(QPointF pixel) const {
    std::optional<Handle> best;
    double nearest = 12;
    for (const Handle& handle : handles()) {
        const double toKnob = handle.hasKnob ? QLineF(pixel, pixelOf(handle.at)).length() : nearest + 1;
        const double distance = handle.body.contains(pixel) ? std::min(toKnob, 11.0) : toKnob;
        if (distance < nearest) {
            nearest = distance;
            best = handle;
        }
    }
    return best;
}

void HandleEditor::paintOverlay(QPainter& painter) {
    for (const Handle& handle : handles()) {
        const QPointF centre = pixelOf(handle.at);
        if (handle.hasKnob && area().adjusted(-3, -3, 3, 3).contains(centre.toPoint())) {
            const bool lit = handle.name == (drag_ ? drag_->handle.name : hovered_);
            painter.setPen(QPen(colour_, 2));
            painter.setBrush(lit ? colour_ : theme::paper);
            if (handle.cursor == Qt::SizeHorCursor) {
                painter.drawRoundedRect(QRectF(centre - QPointF(3, 6), QSizeF(6, 12)), 2, 2);
            } else {
                painter.drawEllipse(centre, 5.5, 5.5);
            }
        }
    }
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
        redrawOverlay();
        return;
    }
    const QPointF shift = event->position() - drag_->pressedAt;
    drag_->moving = drag_->moving || shift.manhattanLength() > 2;
    if (drag_->moving) {
        const Point from = drag_->handle.at;
        const Point to = pointAt(pixelOf(from) + shift);
        // A coordinate along which the hand has not moved keeps all its digits.
        const Point target{shift.x() == 0 ? from.x : rangeOf(Side::Bottom).clamp(to.x),
                           shift.y() == 0 ? from.y : rangeOf(Side::Left).clamp(to.y)};
        document_.edit(drag_->handle.name, drag_->handle.moved(drag_->start, target));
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
    refresh();
}

void HandleEditor::remove(const Handle& handle) {
    selected_.clear();
    document_.edit("Remove " + handle.owner, handle.removed(scenario()));
}

void HandleEditor::keyPressEvent(QKeyEvent* event) {
    const std::vector<Handle> all = handles();
    const auto selected = std::ranges::find(all, selected_, &Handle::name);
    if (drag_ && event->key() == Qt::Key_Escape) {
        document_.edit(drag_->handle.name, drag_->start);
        endDrag();
    } else if (!drag_ && event->key() == Qt::Key_Delete && selected != all.end() && selected->removed) {
        remove(*selected);
    } else {
        Plot::keyPressEvent(event);
    }
}

void HandleEditor::contextMenuEvent(QContextMenuEvent* event) {
    if (drag_) {
        return;
    }
    auto* const menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const std::optional<Handle> handle = handleAt(event->pos()); handle && handle->removed) {
        menu->addAction("Remove " + handle->owner, this, [this, chosen = *handle] { remove(chosen); });
    }
    fillMenu(*menu, pointAt(event->pos()));
    menu->popup(event->globalPos());
}

void HandleEditor::leaveEvent(QEvent* /*event*/) {
    hovered_.clear();
    redrawOverlay();
}

} // namespace ionfront
