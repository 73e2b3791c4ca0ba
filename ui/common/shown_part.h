#pragma once

#include <QWidget>

namespace ionfront {

/// Returns the part of a widget that is neither hidden nor cut off by its parents. QWidget::visibleRegion() also leaves
/// out what opaque children cover, which is all of a plot.
inline QRect shownPartOf(const QWidget& widget) {
    QRect part = widget.isVisible() ? widget.rect() : QRect();
    for (const QWidget* parent = &widget; !parent->isWindow();) {
        parent = parent->parentWidget();
        part &= parent->rect().translated(-widget.mapTo(parent, QPoint()));
    }
    return part;
}

} // namespace ionfront
