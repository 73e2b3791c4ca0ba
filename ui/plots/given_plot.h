#pragma once

#include "ui/plots/plot.h"

namespace ionfront {

/// Shows a chart that it is given. Its first curve's points can be picked, by a click or by the arrows and Space.
class GivenPlot : public Plot {
    Q_OBJECT

public:
    explicit GivenPlot(ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] PlotChoice choice() const override { return {.kind = PlotKind::Given, .given = chart_}; }
    void display(const Chart& chart);

signals:
    void picked(std::size_t point);

protected:
    [[nodiscard]] Chart build(const Chart& /*shown*/) const override { return *chart_; }
    void paintOverlay(QPainter& painter) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] std::span<const Point> pickable() const;
    [[nodiscard]] QPointF placeOf(std::size_t point) const;

    std::shared_ptr<const Chart> chart_ = std::make_shared<const Chart>();
    std::optional<std::size_t> near_;
};

} // namespace ionfront
