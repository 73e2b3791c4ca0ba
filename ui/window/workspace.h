#pragma once

#include "ui/workbench/document.h"
#include "ui/workbench/view_state.h"

#include <QWidget>

class QSplitter;

namespace ionfront {

class LinePlot;
class PageBar;
class Plot;
class TimeBar;

/// The plots: editors above, maps in the middle, and a page of line plots below, over the time bar.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Document& document, ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] TimeBar& timeBar() const { return *timeBar_; }
    [[nodiscard]] PageBar& pageBar() const { return *pageBar_; }

    /// Nothing shows all plots again.
    void maximise(Plot* plot);
    [[nodiscard]] bool hasMaximised() const { return maximised_ != nullptr; }
    void resetLayout();

private:
    void addRow(const std::vector<Plot*>& plots, QWidget* heading);
    void showPlots();

    ViewState& state_;
    QSplitter* rows_;
    PageBar* pageBar_;
    TimeBar* timeBar_;
    std::vector<Plot*> plots_;
    std::vector<LinePlot*> pagePlots_;
    Plot* maximised_ = nullptr;
};

} // namespace ionfront
