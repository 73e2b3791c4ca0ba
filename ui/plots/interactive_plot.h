#pragma once

#include "ui/plots/plot.h"
#include "ui/plots/tracer.h"

namespace ionfront {

enum class StepSize : std::uint8_t { Small, Large };

/// This plot can be zoomed, panned and traced, its axes switch their scale, and its legend hides curves. A subclass can
/// take drags and clicks for its own handles and cursors first.
class InteractivePlot : public Plot {
    Q_OBJECT

public:
    explicit InteractivePlot(ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] Marks marks() const final;

    /// Returns what the tracer shows at the pointer.
    [[nodiscard]] std::optional<Trace> trace() const;

protected:
    /// These read and store the zoom, the scales and the hidden curves. By default they are kept in the window's view.
    [[nodiscard]] virtual PlotAdjustments adjustments() const { return state().view().adjustments; }
    virtual void setAdjustments(const PlotAdjustments& next);

    [[nodiscard]] virtual QString help() const { return helpOf(choice()); }
    [[nodiscard]] virtual Marks ownMarks() const { return {}; }
    virtual void addOwnActions(QMenu& /*menu*/, QPointF /*pixel*/) {}

    /// Returns the shape of the pointer if a drag from here would be the subclass's, and else nothing.
    [[nodiscard]] virtual std::optional<Qt::CursorShape> dragCursorAt(QPointF /*pixel*/) const { return std::nullopt; }
    virtual void beginDrag(QPointF /*pixel*/) {}
    virtual void continueDrag(QPointF /*pixel*/) {}
    virtual void endDrag() {}

    /// Handles a press and a release on the data that were no drag.
    virtual void clickAt(QPointF /*pixel*/) {}
    virtual void doubleClickAt(QPointF pixel);
    virtual void hoverAt(std::optional<QPointF> /*pixel*/) {}

    /// Handles an arrow key, whose direction is given as for pixels. Returns whether it has moved something.
    virtual bool moveByArrow(QPointF /*arrow*/, StepSize /*size*/) { return false; }

    /// Returns the point about which + and − zoom.
    [[nodiscard]] virtual QPointF keyboardCentre() const { return plotArea().inside.center(); }

    [[nodiscard]] std::optional<QPointF> pointer() const { return pointer_; }
    void addScaleActions(QMenu& menu);

    void updateButtons() const final;
    void fillMenu(QMenu& menu, QPointF pixel) final;
    void mousePressEvent(QMouseEvent* event) final;
    void mouseMoveEvent(QMouseEvent* event) final;
    void mouseReleaseEvent(QMouseEvent* event) final;
    void mouseDoubleClickEvent(QMouseEvent* event) final;
    void wheelEvent(QWheelEvent* event) final;
    void leaveEvent(QEvent* event) final;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) final;

private:
    enum class Gesture : std::uint8_t { None, Own, Pan, Box, Click };

    struct Press {
        Gesture gesture = Gesture::None;
        Qt::MouseButton button = Qt::NoButton;
        QPointF at;
        bool moved = false;
    };

    template <class Edit>
    void adjust(const Edit& edit);
    [[nodiscard]] Gesture gestureAt(QPointF pixel, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) const;
    [[nodiscard]] bool isZoomed() const;
    void hover(QPointF pixel, Qt::KeyboardModifiers modifiers);
    void clickOn(const ChartPart& part);
    void moveAxes(const std::vector<MovedAxis>& moved);
    void moveByShares(Interval across, Interval up);
    void resetZoom(const std::vector<Side>& sides);

    QToolButton* reset_;
    Press press_;
    std::optional<QPointF> pointer_;
    bool boxWanted_ = false; ///< The menu has asked for the next drag to be a box.
};

} // namespace ionfront
