#pragma once

#include "ui/plots/result_plot.h"

namespace ionfront {

/// One of the view's panes over the x–t plane. The wheel zooms; a drag pans, or moves the cursors.
class HeatMap : public ResultPlot {
    Q_OBJECT

public:
    HeatMap(ViewState& state, std::size_t map, QWidget* parent = nullptr);

    [[nodiscard]] PlotChoice choice() const override;

protected:
    [[nodiscard]] double headroom() const override;
    void paintOverlay(QPainter& painter) override;
    void fillMenu(QMenu& menu, QPointF pixel) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    enum class Drag : std::uint8_t { None, Time, Place, BothCursors, Pan };

    [[nodiscard]] Drag dragAt(QPointF pixel) const;
    [[nodiscard]] Point sharesAt(QPointF pixel) const;
    void zoomAbout(Point shares, double factor);

    std::size_t index_;
    Drag drag_ = Drag::None;
    Point grabbed_;
};

} // namespace ionfront
