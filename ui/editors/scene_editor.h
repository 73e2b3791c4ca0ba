#pragma once

#include "ui/editors/handle_editor.h"

namespace ionfront {

/// Shows the scene, in which stars and clumps are dragged. The picture follows the results, and the handles the
/// document.
class SceneEditor : public HandleEditor {
    Q_OBJECT

public:
    SceneEditor(Document& document, ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] PlotChoice choice() const override { return {PlotKind::Scene}; }
    [[nodiscard]] std::vector<Handle> handles() const override;

protected:
    [[nodiscard]] Marks ownMarks() const override;
    [[nodiscard]] Chart build(const Chart& shown) const override;
    void followEdit() override { updateMarks(); }
    void addEditActions(QMenu& menu, Point point) override;
    void doubleClickAt(QPointF pixel) override;
    void hoverAt(std::optional<QPointF> pixel) override;

private:
    /// Returns a point's x in a slab, or its radius in a sphere.
    [[nodiscard]] double placeOf(Point point) const;
    void appendClumpHandles(std::vector<Handle>& handles, std::size_t index) const;
    void addClump(Point point);
};

} // namespace ionfront
