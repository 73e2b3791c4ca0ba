#pragma once

#include "ui/plots/result_plot.h"

namespace ionfront {

/// Shows one of the three maps of the x–t plane. They share their cursors and a crosshair.
class HeatMap : public ResultPlot {
    Q_OBJECT

public:
    HeatMap(ViewState& state, std::size_t index, QWidget* parent = nullptr);

    [[nodiscard]] PlotChoice choice() const override;

protected:
    [[nodiscard]] int headroom() const override;
    [[nodiscard]] Marks ownMarks() const override;
    [[nodiscard]] QPointF keyboardCentre() const override;
    void addOwnActions(QMenu& menu, QPointF pixel) override;
    void hoverAt(std::optional<QPointF> pixel) override;
    bool moveByArrow(QPointF arrow, StepSize size) override;

private:
    void addGuide(Marks& marks, const Cursor& cursor, double opacity) const;
    void addKnob(Marks& marks, const Cursor& cursor, double size) const;

    std::size_t index_;
};

} // namespace ionfront
