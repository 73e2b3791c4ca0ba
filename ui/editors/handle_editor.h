#pragma once

#include "ui/document/document.h"
#include "ui/plots/plot.h"

#include <functional>

class QHBoxLayout;
class QMenu;
class QToolButton;

namespace ionfront {

/// Something on a plot that can be dragged.
struct Handle {
    QString name; ///< also names the undo step
    Point at;     ///< where its knob is drawn
    Qt::CursorShape cursor = Qt::SizeAllCursor;
    QRectF body; ///< pixels that grab it too, where no knob is near
    bool hasKnob = true;

    /// The scenario as it was at the press, with the knob moved to the point.
    std::function<Scenario(Scenario, Point)> moved;

    /// The clump or source that the handle belongs to, if any, and the scenario without it.
    QString owner;
    std::function<Scenario(Scenario)> removed;
};

/// A plot with handles that edit the document: one undo step for each drag, which Escape abandons.
class HandleEditor : public Plot {
    Q_OBJECT

public:
    HandleEditor(Document& document, QColor colour, QWidget* parent);

    [[nodiscard]] virtual std::vector<Handle> handles() const = 0;

protected:
    [[nodiscard]] Document& document() const { return document_; }
    [[nodiscard]] const Scenario& scenario() const { return document_.scenario(); }

    /// A button beside the title.
    QToolButton* addButton(const QString& text, const QString& help);

    /// Three digits in the given unit: as fine as a hand, and tidy in the panel.
    static Quantity rounded(double cgs, Unit unit);

    /// Not called during a drag, so that the axes hold still under the hand.
    virtual void fitAxes() = 0;
    virtual void fillMenu(QMenu& menu, Point point) = 0;

    /// What a press would grab.
    [[nodiscard]] virtual std::optional<Handle> handleAt(QPointF pixel) const;

    void paintOverlay(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Drag {
        Handle handle;
        Scenario start;
        QPointF pressedAt;
        bool moving = false;
    };

    void refresh();
    void endDrag();
    void remove(const Handle& handle);

    Document& document_;
    QColor colour_;
    QHBoxLayout* buttons_;
    std::optional<Drag> drag_;
    QString hovered_;
    QString selected_;
};

} // namespace ionfront
