#pragma once

#include "ui/render/marks.h"
#include "ui/render/panel_layout.h"
#include "ui/render/plot_area.h"

#include <QWidget>

namespace ionfront {

/// Describes what lies under the pointer.
struct ChartPart {
    enum class Kind : std::uint8_t { Nothing, Data, Axis, AxisLabel, LegendEntry };

    Kind kind = Kind::Nothing;
    Side side = Side::Bottom; ///< An axis or its label lies on this side. A colour bar counts as the right axis.
    QString key;              ///< A legend's entry has this key.
};

struct MovedAxis {
    Side side;
    Interval range;
};

enum class DragAction : std::uint8_t { Pan, ZoomToBox };

/// Shows a chart in a QCustomPlot that fills the parent widget. The parent gets the mouse events, and hands on those
/// that are to move the axes.
class ChartView {
public:
    /// The view calls `beforePaint` before each paint, so that the parent can bring it up to date.
    ChartView(QWidget& parent, std::function<void()> beforePaint);
    ~ChartView();
    ChartView(const ChartView&) = delete;
    ChartView& operator=(const ChartView&) = delete;

    /// Lays the chart out. It appears with the next replot().
    void show(const Chart& chart, const Style& style, const PanelLayout& layout);

    /// Draws what has changed, and these marks over it.
    void replot(const Marks& marks);

    /// Lets go of the results, while the chart is out of sight.
    void dropRaster();

    [[nodiscard]] QWidget& widget() const;
    [[nodiscard]] const PlotArea& area() const;
    [[nodiscard]] bool legendCoversACurve() const;
    [[nodiscard]] ChartPart partAt(QPointF pixel) const;

    /// Starts a drag, whose further events go to navigate().
    void beginDrag(QPointF pixel, DragAction action);
    void cancelDrag();

    /// Lets QCustomPlot act on a move, a release or a turn of the wheel, and returns the ranges that it has changed.
    /// They hold until the next show().
    std::vector<MovedAxis> navigate(QEvent& event);

private:
    class Canvas;
    Canvas* canvas_;
};

} // namespace ionfront
