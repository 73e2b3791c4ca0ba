#pragma once

#include "ui/plots/interactive_plot.h"

namespace ionfront {

/// Shows results over which the user draws the curve that they expect, with the mouse or the arrow keys.
class SketchPad : public InteractivePlot {
    Q_OBJECT

public:
    explicit SketchPad(ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] PlotChoice choice() const override { return choice_; }

    void begin(const PlotChoice& plot, const std::vector<Point>& sketch);
    [[nodiscard]] const std::vector<Point>& sketch() const { return sketch_; }

    /// Keeps the sketch as it is from now on.
    void lock();

    [[nodiscard]] bool hasSketch() const { return sketch_.size() > 1; }

    /// Returns a sentence on how the sketch lies against the result, or nothing if they have no x in common.
    [[nodiscard]] QString verdict() const;

signals:
    void sketched();

protected:
    [[nodiscard]] Chart build(const Chart& shown) const override;
    [[nodiscard]] QString help() const override { return "Drag to draw the curve that you expect."; }
    [[nodiscard]] Marks ownMarks() const override;
    [[nodiscard]] std::optional<Qt::CursorShape> dragCursorAt(QPointF pixel) const override;
    void beginDrag(QPointF pixel) override;
    void continueDrag(QPointF pixel) override;
    void endDrag() override { emit sketched(); }
    bool moveByArrow(QPointF arrow, StepSize size) override;

private:
    PlotChoice choice_{PlotKind::Front};
    std::vector<Point> sketch_; ///< The points ascend in x.
    bool locked_ = false;
};

} // namespace ionfront
