#pragma once

#include "ui/plots/interactive_plot.h"

namespace ionfront {

/// Shows a chart that it is given, with a zoom of its own. Its first curve's points can be picked, by a click or by the
/// arrows and Space.
class GivenPlot : public InteractivePlot {
    Q_OBJECT

public:
    explicit GivenPlot(ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] PlotChoice choice() const override;
    void display(const Chart& chart);

signals:
    void picked(std::size_t point);

protected:
    [[nodiscard]] Chart build(const Chart& shown) const override;
    [[nodiscard]] PlotAdjustments adjustments() const override { return adjustments_; }
    void setAdjustments(const PlotAdjustments& next) override { adjustments_ = next; }
    [[nodiscard]] Marks ownMarks() const override;
    void hoverAt(std::optional<QPointF> pixel) override;
    void clickAt(QPointF pixel) override;
    bool moveByArrow(QPointF arrow, StepSize size) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] std::span<const Point> pickable() const;
    [[nodiscard]] QPointF placeOf(std::size_t point) const;

    Chart given_;
    PlotAdjustments adjustments_;
    std::optional<std::size_t> highlighted_;
};

} // namespace ionfront
