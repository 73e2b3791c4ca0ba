#pragma once

#include "ui/editors/handle.h"
#include "ui/plots/interactive_plot.h"
#include "ui/workbench/document.h"

namespace ionfront {

/// Gives a plot handles that edit the document. Each drag is one undo step, and Escape abandons it. From the keyboard,
/// Space picks the next handle and the arrows move it.
class HandleEditor : public InteractivePlot {
    Q_OBJECT

public:
    HandleEditor(Document& document, ViewState& state, Ink ink, QWidget* parent);

    [[nodiscard]] virtual std::vector<Handle> handles() const = 0;

protected:
    [[nodiscard]] Document& document() const { return document_; }
    [[nodiscard]] const Scenario& scenario() const { return document_.scenario(); }

    /// Returns the scene, which stays empty while the results are of another geometry and would misplace the handles.
    [[nodiscard]] Chart sceneBeneathHandles() const;

    virtual void addEditActions(QMenu& menu, Point point) = 0;

    /// Is called when the document has changed.
    virtual void followEdit() { invalidate(); }

    /// Returns a sentence on what a drag from this scenario has changed besides what was dragged.
    [[nodiscard]] virtual QString sideEffectsSince(const Scenario& /*start*/) const { return {}; }

    /// Returns the handle that a press at this pixel would grab.
    [[nodiscard]] virtual std::optional<Handle> handleAt(QPointF pixel) const;

    /// Keeps the axes as they are during a drag.
    [[nodiscard]] Chart build(const Chart& shown) const override;
    [[nodiscard]] Marks ownMarks() const override;
    [[nodiscard]] std::optional<Qt::CursorShape> dragCursorAt(QPointF pixel) const final;
    void addOwnActions(QMenu& menu, QPointF pixel) final;
    void beginDrag(QPointF pixel) final;
    void continueDrag(QPointF pixel) final;
    void endDrag() final;
    void clickAt(QPointF pixel) final;
    bool moveByArrow(QPointF arrow, StepSize size) final;
    void keyPressEvent(QKeyEvent* event) override;

    /// Returns x, or the start of the bottom axis if that is logarithmic and begins later.
    [[nodiscard]] double onAxis(double x) const;

private:
    struct Drag {
        Handle handle;
        Scenario start;
        QPointF pressedAt;
        bool moving = false;
    };

    [[nodiscard]] Interval reach() const { return chart().x.whole.value_or(Interval{0, scenario().length()}); }
    [[nodiscard]] Point shifted(Point from, QPointF pixels) const;
    void addKnob(Marks& marks, const Handle& handle, bool lit) const;
    [[nodiscard]] std::optional<Handle> selectedHandle() const;
    void select(const Handle& handle);
    void selectNext();
    void remove(const Handle& handle);

    Document& document_;
    Ink ink_;
    std::optional<Drag> drag_;
    QString selected_;
};

} // namespace ionfront
