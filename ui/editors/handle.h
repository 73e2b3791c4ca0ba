#pragma once

#include "core/scenario/scenario.h"

#include <QRectF>
#include <QString>

#include <functional>

namespace ionfront {

enum class Knob : std::uint8_t { Round, Ring, Grip, Star, Arrows, None };

enum class Visibility : std::uint8_t { Always, WithItsOwner };

/// Represents something on a plot that can be dragged.
struct Handle {
    QString name; ///< The name is also that of the undo step.
    Point at;     ///< The knob is drawn here.
    Qt::CursorShape cursor = Qt::SizeAllCursor;
    QRectF body; ///< These pixels grab the handle too, where no knob is near.
    Knob knob = Knob::Round;
    QString label;     ///< The label is drawn beside the knob.
    double spread = 0; ///< Each arrow is this many pixels from the middle.
    Visibility visibility = Visibility::Always;

    /// Returns the scenario as it was at the press, with the knob moved to the point.
    std::function<Scenario(Scenario, Point)> moved;

    /// `owner` names the handle's clump or source, if it has one, and `removed` returns the scenario without that.
    QString owner;
    std::function<Scenario(Scenario)> removed;

    std::optional<std::size_t> source; ///< Picking the handle makes this source the chosen one.

    std::function<void(Point)> movesView; ///< A handle that changes only the view has this in place of `moved`.
};

} // namespace ionfront
