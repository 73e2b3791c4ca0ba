#pragma once

#include "ui/editors/handle_editor.h"

namespace ionfront {

/// Plots the density against x, and lets the user drag the ambient level, the clumps and the sources, or draw.
class DensityEditor : public HandleEditor {
    Q_OBJECT

public:
    DensityEditor(Document& document, ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] PlotChoice choice() const override { return {PlotKind::Density}; }
    [[nodiscard]] std::vector<Handle> handles() const override;

protected:
    [[nodiscard]] QString help() const override;
    [[nodiscard]] QString sideEffectsSince(const Scenario& start) const override;
    void addEditActions(QMenu& menu, Point point) override;
    [[nodiscard]] std::optional<Handle> handleAt(QPointF pixel) const override;
    [[nodiscard]] Marks ownMarks() const override;
    void doubleClickAt(QPointF pixel) override;

private:
    void appendClumpHandles(std::vector<Handle>& handles, std::size_t index) const;
    [[nodiscard]] Point placeOfStar(std::size_t index) const;
    void addClump(double x);

    QToolButton* draw_;
};

} // namespace ionfront
