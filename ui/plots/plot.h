#pragma once

#include "ui/render/chart_view.h"
#include "ui/workbench/view_state.h"

class QMenu;
class QToolButton;

namespace ionfront {

/// Shows a chart, which it builds only when it is looked at, with the buttons beside its title and its menu. The marks
/// that a subclass lays over it (handles, cursors) are not exported, and are cheap to redraw on their own.
class Plot : public QWidget {
    Q_OBJECT

public:
    explicit Plot(ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] virtual PlotChoice choice() const = 0;

    [[nodiscard]] const Chart& chart() const;

    /// Returns the view, with the chart laid out in it.
    [[nodiscard]] ChartView& view() const;

    [[nodiscard]] const PlotArea& plotArea() const { return view().area(); }
    [[nodiscard]] QRect area() const { return plotArea().inside.toRect(); }
    [[nodiscard]] QPointF pixelOf(Point point) const { return plotArea().pixelOf(point); }
    [[nodiscard]] Point pointAt(QPointF pixel) const { return plotArea().pointAt(pixel); }
    [[nodiscard]] Interval rangeOf(Side side) const { return plotArea().axes.on(side).range; }

    /// Returns what is laid over the chart.
    [[nodiscard]] virtual Marks marks() const;

    /// Returns the height that the legend takes above the axes.
    [[nodiscard]] int legendHeight() const;

    void showMaximised(bool maximised);
    void forbidMaximising();

    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void maximiseToggled();

protected:
    [[nodiscard]] ViewState& state() const { return state_; }
    [[nodiscard]] const Style& chartStyle() const { return state_.style(); }
    [[nodiscard]] const Theme& theme() const { return state_.style().theme; }
    [[nodiscard]] bool hasKeyboardFocus() const;

    /// These add a button or another control beside the title, to the right of those that there are.
    QToolButton* addButton(const QString& text, const QString& help);

    void addBesideTitle(QWidget* control);

    /// Adds a button that takes the place of the title.
    QToolButton* addTitleButton();

    /// The first of these has the chart built and drawn again, and the second only the marks.
    void invalidate();
    void updateMarks();

    /// Builds the chart. `shown` is the chart that it replaces.
    [[nodiscard]] virtual Chart build(const Chart& shown) const = 0;
    [[nodiscard]] virtual int headroom() const { return legendHeight(); }
    [[nodiscard]] virtual bool givesWayToMaps() const { return false; }
    virtual void fillMenu(QMenu& menu, QPointF pixel) = 0;

    /// This is called before a new chart is laid out.
    virtual void updateButtons() const {}

    bool event(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    [[nodiscard]] LegendPlace legendPlace() const;
    void showChart() const;
    void placeButtons() const;
    void showHeading() const;
    void refresh();

    ViewState& state_;
    mutable ChartView view_;
    QWidget* buttons_;
    QToolButton* maximise_;
    QToolButton* title_ = nullptr;
    mutable Chart chart_;
    mutable std::optional<int> legendHeight_;

    /// Once a legend has had to move above the axes it stays there, or they would jump during a drag. This is the id of
    /// the left axis for which that happened, so that another plot in the same widget starts afresh.
    mutable std::optional<std::string> legendMovedFor_;
    mutable bool built_ = false;
    mutable bool laidOut_ = false;
    bool drawn_ = true;
};

} // namespace ionfront
