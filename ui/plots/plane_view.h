#pragma once

#include "ui/document/picture.h"
#include "ui/plots/field_scales.h"
#include "ui/plots/plot.h"

#include <QObject>

namespace ionfront {

/// What all plots of the x–t plane share: the picture, zoom, crosshair, time cursor and ranges. It has no undo.
class PlaneView : public QObject {
    Q_OBJECT

public:
    explicit PlaneView(const Picture& picture, QObject* parent = nullptr) : QObject(parent), picture_(picture) {}

    [[nodiscard]] const Picture& picture() const { return picture_; }
    [[nodiscard]] Axis xAxis() const;
    [[nodiscard]] Axis timeAxis() const;
    [[nodiscard]] Interval rangeOf(Field field) const { return ranges_.at(static_cast<std::size_t>(field)); }
    [[nodiscard]] bool zoomed() const { return xShares_.size() < 1 || timeShares_.size() < 1; }
    [[nodiscard]] std::optional<Point> crosshair() const { return crosshair_; }
    [[nodiscard]] double cursorShare() const { return cursorShare_; }

    /// The number of rows before the time cursor, which rests between two.
    [[nodiscard]] int cursorRows() const;
    [[nodiscard]] double cursorTime() const { return picture_.thinning().timeAfter(cursorRows()); }

    /// The position and the values under the crosshair; empty if there is none.
    [[nodiscard]] QString readout() const;

    void showNewPicture();

    /// While held, as during a drag, the ranges do not follow the picture.
    void holdRanges(bool hold);

    void zoomTo(Interval x, Interval time);
    void resetZoom();
    void setCrosshair(std::optional<Point> point);
    void setCursorShare(double share);

signals:
    void changed();
    void crosshairMoved();
    void cursorMoved();

private:
    const Picture& picture_;
    FieldRanges ranges_ = rangesFor({}, {});
    bool rangesHeld_ = false;
    Interval xShares_{0, 1};
    Interval timeShares_{0, 1};
    double cursorShare_ = 0.25;
    std::optional<Point> crosshair_;
};

} // namespace ionfront
