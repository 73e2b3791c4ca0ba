#pragma once

#include "ui/editors/handle_editor.h"

namespace ionfront {

/// Shows the scene of a slice or the plane through a volume, in which galaxies, clumps and the line of sight are
/// dragged. Its title chooses what it shows.
class PlaneEditor : public HandleEditor {
    Q_OBJECT

public:
    /// `kind` is PlotKind::Scene for a slice, and PlotKind::Cut for a volume.
    PlaneEditor(Document& document, ViewState& state, PlotKind kind, QWidget* parent = nullptr);

    [[nodiscard]] PlotChoice choice() const override { return {kind_}; }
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
    void addPlaneControls();
    [[nodiscard]] CutPlane plane() const { return state().inputs().sight().plane; }

    /// Returns where a source lies in the picture, if it is a point in the plane.
    [[nodiscard]] std::optional<Point> pointOf(const Source& source) const;

    PlotKind kind_;
};

} // namespace ionfront
