#pragma once

#include "ui/editors/handle_editor.h"

namespace ionfront {

/// Shows the scene of a slice, in which galaxies, clumps and the line of sight are dragged. Its title chooses what it
/// shows.
class SliceEditor : public HandleEditor {
    Q_OBJECT

public:
    SliceEditor(Document& document, ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] PlotChoice choice() const override { return {PlotKind::Scene}; }
    [[nodiscard]] std::vector<Handle> handles() const override;

protected:
    [[nodiscard]] QString help() const override;
    [[nodiscard]] Marks ownMarks() const override;
    [[nodiscard]] Chart build(const Chart& shown) const override;
    void followEdit() override { updateMarks(); }
    void addEditActions(QMenu& menu, Point point) override;
    void doubleClickAt(QPointF pixel) override;
    void hoverAt(std::optional<QPointF> pixel) override;

private:
    void appendClumpHandles(std::vector<Handle>& handles, std::size_t index) const;
    [[nodiscard]] Handle sightHandle() const;
    void markChosenSource(Marks& marks) const;
    void addFieldChoices(QMenu& menu);
    void addGalaxy(Point point);
    void askForGalaxies();
};

} // namespace ionfront
