#pragma once

#include "ui/workbench/run_control.h"

#include <QWidget>

class QGridLayout;
class QSplitter;

namespace ionfront {

class LinePlot;
class PageBar;
class Plot;

/// The scene, the three maps and a page of plots, over the time bar. A slab's scene is a strip above the rest. A
/// sphere's or a slice's needs height, so it shares a tall row with the page.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Document& document, ViewState& state, RunControl& control, QWidget* parent = nullptr);

    [[nodiscard]] PageBar& pageBar() const { return *pageBar_; }

    /// Gives the whole workspace to one plot. A null pointer shows all plots again.
    void maximise(Plot* plot);

    void resetLayout();

private:
    template <class Kind>
    Kind* adopt(Kind* plot);
    void arrange(const Scenario& scenario);
    void placeOnPage(const std::vector<Plot*>& plots);
    void showPlots();

    ViewState& state_;
    QSplitter* rows_;
    QSplitter* top_;
    QWidget* page_;
    PageBar* pageBar_;
    QGridLayout* grid_;
    QWidget* offer_;
    std::optional<Geometry> geometry_;
    Plot* scene_;
    Plot* sliceScene_;
    std::vector<Plot*> plots_;
    std::vector<Plot*> editors_;
    std::vector<LinePlot*> pagePlots_;
    std::pair<std::vector<Plot*>, bool> onPage_; ///< and whether it is tall
    Plot* maximised_ = nullptr;
};

} // namespace ionfront
