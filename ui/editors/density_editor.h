#pragma once

#include "ui/editors/handle_editor.h"

namespace ionfront {

/// Ntot against x: drag the ambient level and the clumps, or draw.
class DensityEditor : public HandleEditor {
    Q_OBJECT

public:
    explicit DensityEditor(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] std::vector<Handle> handles() const override;

protected:
    void fitAxes() final;
    void fillMenu(QMenu& menu, Point point) override;
    [[nodiscard]] std::optional<Handle> handleAt(QPointF pixel) const override;
    void paintContent(QPainter& painter) override;
    void paintOverlay(QPainter& painter) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void appendClumpHandles(std::vector<Handle>& handles, std::size_t index) const;
    [[nodiscard]] double clearestPlace() const;
    void addClump(double x);

    QToolButton* draw_;
};

} // namespace ionfront
