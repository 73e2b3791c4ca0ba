#pragma once

#include "ui/charts/scene/cube_camera.h"
#include "ui/plots/interactive_plot.h"
#include "ui/workbench/document.h"

namespace ionfront {

/// Shows the cube of a volume, which a drag or the arrow keys turn. It outlines the plane, which is dragged by its
/// grip, and which a click on a galaxy moves there.
class CubeView : public InteractivePlot {
    Q_OBJECT

public:
    CubeView(Document& document, ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] PlotChoice choice() const override { return {PlotKind::Scene}; }

    /// Returns the pixel at which a place in the volume is drawn.
    [[nodiscard]] QPointF pixelOfPlace(Place place) const;

    /// Returns the corner of the plane that has its grip, which is the one furthest to the right.
    [[nodiscard]] Place gripPlace() const;

protected:
    [[nodiscard]] QString help() const override;
    [[nodiscard]] Chart build(const Chart& shown) const override;
    [[nodiscard]] Marks ownMarks() const override;
    [[nodiscard]] std::optional<Qt::CursorShape> dragCursorAt(QPointF pixel) const override;
    void addOwnActions(QMenu& menu, QPointF pixel) override;
    void beginDrag(QPointF pixel) override;
    void continueDrag(QPointF pixel) override;
    void endDrag() override;
    void doubleClickAt(QPointF pixel) override;
    bool moveByArrow(QPointF arrow, StepSize size) override;

private:
    struct Drag {
        QPointF pressedAt;
        CubeTurn turn;
        std::optional<Place> grip; ///< A drag of the plane began with its grip here.
        bool moving = false;
    };

    [[nodiscard]] std::array<Place, 4> planeCorners() const;
    [[nodiscard]] bool isOnGrip(QPointF pixel) const;
    [[nodiscard]] std::optional<std::size_t> galaxyAt(QPointF pixel) const;
    void movePlane(Place grip, QPointF shift);
    void visitGalaxy(std::size_t source);

    Document& document_;
    std::optional<Drag> drag_;
};

} // namespace ionfront
