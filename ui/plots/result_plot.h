#pragma once

#include "ui/plots/plot.h"

namespace ionfront {

/// A plot of the results. The arrow keys move the cursors.
class ResultPlot : public Plot {
    Q_OBJECT

public:
    using Plot::Plot;

protected:
    [[nodiscard]] Chart build(const Chart& shown) const override;

    /// By a hundredth of what is in view, or a tenth with Shift.
    void stepTime(const QKeyEvent& event, int direction);
    void stepPlace(const QKeyEvent& event, int direction);
};

/// Any plot but a map. A click or a drag moves the cursor that runs along it.
class LinePlot : public ResultPlot {
    Q_OBJECT

public:
    explicit LinePlot(ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] PlotChoice choice() const override { return choice_; }
    void choose(const PlotChoice& plot);

protected:
    void paintOverlay(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void follow(Change what);
    [[nodiscard]] Along cursorAlong() const;

    PlotChoice choice_{PlotKind::Profile};
};

} // namespace ionfront
