#pragma once

#include "core/scenario/scenario.h"

#include <QRectF>
#include <QString>

#include <functional>

namespace ionfront {

enum class Knob : std::uint8_t { Round, Ring, Grip, Star, Arrows, None };

enum class Visibility : std::uint8_t { Always, WithItsOwner };

/// Something on a plot that can be dragged.
struct Handle {
    QString name; ///< also names the undo step
    Point at;     ///< where its knob is drawn
    Qt::CursorShape cursor = Qt::SizeAllCursor;
    QRectF body; ///< pixels that grab it too, where no knob is near
    Knob knob = Knob::Round;
    QString label;     ///< beside its knob
    double spread = 0; ///< the pixels from its middle to each of its arrows
    Visibility visibility = Visibility::Always;

    /// The scenario as it was at the press, with the knob moved to the point.
    std::function<Scenario(Scenario, Point)> moved;

    /// The clump or source that the handle belongs to, if any, and the scenario without it.
    QString owner;
    std::function<Scenario(Scenario)> removed;

    std::function<void(Point)> movesView; ///< in place of `moved`
};

} // namespace ionfront
