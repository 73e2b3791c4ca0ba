#pragma once

#include "core/scenario/table.h"

#include <QPen>
#include <QWidget>

class QCustomPlot;

namespace ionfront {

enum class Side : std::uint8_t { Bottom, Left, ColourBar };
enum class Scale : std::uint8_t { Linear, Logarithmic };

struct Axis {
    QString label;
    Interval range{0, 1}; ///< in cgs
    double unit = 1;      ///< what 1 on the axis is in cgs
    Scale scale = Scale::Linear;
};

/// A titled pair of axes on which a subclass paints, in cgs. Content is exported; the overlay (handles, crosshair)
/// is not, and is cheap to redraw on its own. QCustomPlot's large header stays behind this one.
class Plot : public QWidget {
    Q_OBJECT

public:
    explicit Plot(QWidget* parent = nullptr);

    [[nodiscard]] QRect area() const;
    [[nodiscard]] QPointF pixelOf(Point point) const;
    [[nodiscard]] Point pointAt(QPointF pixel) const;
    [[nodiscard]] Interval rangeOf(Side side) const { return axes_.at(static_cast<std::size_t>(side)).range; }

    /// Draws the plot without its overlay at any size, `scale` device pixels to the pixel.
    [[nodiscard]] QImage toImage(QSize size, double scale);

protected:
    static constexpr int titleHeight = 28;

    void setTitle(const QString& title);
    void setAxis(Side side, const Axis& axis);
    [[nodiscard]] QRect colourBar() const;
    void redraw();
    void redrawOverlay();

    /// Clipped to the axes. With a brush, the area beneath is filled.
    void paintCurve(QPainter& painter, const std::vector<Point>& points, const QPen& pen,
                    const QBrush& fill = {}) const;

    /// A line of text in the middle of the axes.
    void paintNotice(QPainter& painter, const QString& text) const;

    virtual void paintContent(QPainter& painter) = 0;
    virtual void paintOverlay(QPainter& /*painter*/) {}

    void resizeEvent(QResizeEvent* event) override;

private:
    void paintTitle(QPainter& painter) const;

    QCustomPlot* canvas_;
    QString title_;
    std::array<Axis, 3> axes_;
    bool exporting_ = false;
    bool redrawQueued_ = false;
};

} // namespace ionfront
