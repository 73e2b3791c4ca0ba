#pragma once

#include "ui/plots/plane_view.h"

namespace ionfront {

/// One field over the x–t plane. The wheel zooms; a drag pans, or moves the time cursor.
class HeatMap : public Plot {
    Q_OBJECT

public:
    HeatMap(PlaneView& view, Field field, QWidget* parent = nullptr);

protected:
    void paintContent(QPainter& painter) override;
    void paintOverlay(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    enum class Drag : std::uint8_t { None, TimeCursor, Pan };

    void refresh();
    [[nodiscard]] bool onTimeCursor(QPointF pixel) const;
    [[nodiscard]] Drag dragAt(QPointF pixel) const;

    PlaneView& view_;
    Field field_;
    Drag drag_ = Drag::None;
    Point grabbed_;
};

} // namespace ionfront
