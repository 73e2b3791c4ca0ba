#pragma once

#include "ui/charts/catalogue.h"
#include "ui/charts/frame.h"
#include "ui/workbench/view_state.h"

#include <QWidget>

class QHBoxLayout;
class QMenu;
class QToolButton;

namespace ionfront {

/// Shows a chart, which it builds only when it is looked at. What a subclass paints over it (handles, cursors) is not
/// exported, and is cheap to redraw on its own.
class Plot : public QWidget {
    Q_OBJECT

public:
    explicit Plot(ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] virtual PlotChoice choice() const = 0;

    [[nodiscard]] const Chart& chart() const;
    [[nodiscard]] const Frame& frame() const;
    [[nodiscard]] QRect area() const { return frame().area.toRect(); }
    [[nodiscard]] QPointF pixelOf(Point point) const { return frame().pixelOf(point); }
    [[nodiscard]] Point pointAt(QPointF pixel) const { return frame().pointAt(pixel); }
    [[nodiscard]] Interval rangeOf(Side side) const { return frame().axis(side).range; }

    void showMaximised(bool maximised);

    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void maximiseToggled();

protected:
    [[nodiscard]] ViewState& state() const { return state_; }
    [[nodiscard]] const Theme& theme() const { return state_.style().theme; }

    /// A button beside the title.
    QToolButton* addButton(const QString& text, const QString& help);

    /// A button that takes the place of the title.
    QToolButton* addTitleButton();

    void forbidMaximising();

    /// The chart is out of date.
    void invalidate();

    /// `shown` is the chart that this one replaces.
    [[nodiscard]] virtual Chart build(const Chart& shown) const = 0;
    [[nodiscard]] virtual QString help() const { return helpOf(choice()); }
    [[nodiscard]] virtual double headroom() const { return 0; }
    virtual void paintOverlay(QPainter& /*painter*/) {}
    virtual void fillMenu(QMenu& /*menu*/, QPointF /*pixel*/) {}

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void placeButtons();
    [[nodiscard]] bool isStale() const;
    void paintStalePlots();
    void paintContent();
    void showHeading();

    ViewState& state_;
    QWidget* buttons_;
    QToolButton* maximise_;
    QToolButton* title_ = nullptr;
    mutable Chart chart_;
    mutable Frame frame_;
    mutable bool built_ = false;
    mutable bool framed_ = false;
    bool painted_ = false;
    Frame axesFrame_; ///< that `axes_` was painted for; text is slow, and seldom changes
    QImage axes_;
    QImage content_;
};

} // namespace ionfront
