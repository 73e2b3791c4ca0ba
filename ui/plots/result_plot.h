#pragma once

#include "ui/plots/interactive_plot.h"

namespace ionfront {

/// Shows results, with the cursors of time and place on the axes that measure those. A click or the arrow keys move
/// them, and so does a drag, unless it pans a plot that is zoomed.
class ResultPlot : public InteractivePlot {
    Q_OBJECT

public:
    explicit ResultPlot(ViewState& state, QWidget* parent = nullptr);

protected:
    struct Cursor {
        Side side;
        Along along;
        double pixel;
    };

    /// Returns the plot's cursors, including those that lie outside the zoom.
    [[nodiscard]] std::vector<Cursor> cursors() const;
    [[nodiscard]] bool isInView(const Cursor& cursor) const;

    [[nodiscard]] Chart build(const Chart& shown) const override;
    [[nodiscard]] std::optional<Qt::CursorShape> dragCursorAt(QPointF pixel) const override;
    void beginDrag(QPointF pixel) override;
    void continueDrag(QPointF pixel) override;
    void clickAt(QPointF pixel) override;
    void doubleClickAt(QPointF pixel) override;
    bool moveByArrow(QPointF arrow, StepSize size) override;

private:
    void follow(Change what);
    [[nodiscard]] std::vector<Cursor> cursorsGrabbedAt(QPointF pixel) const;
    void moveCursor(Along along, double value);

    std::vector<Cursor> dragged_;
    Point beforeClick_; ///< The place and the time had these shares before the last click.
};

/// Shows any plot of results but the three maps.
class LinePlot : public ResultPlot {
    Q_OBJECT

public:
    using ResultPlot::ResultPlot;

    [[nodiscard]] PlotChoice choice() const override { return choice_; }
    void choose(const PlotChoice& plot);

protected:
    [[nodiscard]] bool givesWayToMaps() const override { return true; }
    [[nodiscard]] Marks ownMarks() const override;
    void hoverAt(std::optional<QPointF> pixel) override;

private:
    PlotChoice choice_{PlotKind::Profile};
};

} // namespace ionfront
