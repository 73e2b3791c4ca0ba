#pragma once

#include "ui/plots/plane_view.h"

namespace ionfront {

/// N0 (beside Ntot) or I against x, at the time cursor.
class ProfilePlot : public Plot {
    Q_OBJECT

public:
    ProfilePlot(const PlaneView& view, Field field, QWidget* parent = nullptr);

    /// Empty where the march has not been.
    [[nodiscard]] std::vector<Point> profile() const;

protected:
    void paintContent(QPainter& painter) override;

private:
    void refresh();
    [[nodiscard]] std::vector<Point> curveOf(const std::vector<float>& samples, double factor = 1) const;

    const PlaneView& view_;
    Field field_;
};

} // namespace ionfront
