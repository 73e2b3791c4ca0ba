#pragma once

#include "ui/workbench/run_control.h"

#include <QTimer>
#include <QWidget>

class QGridLayout;
class QSplitter;
class QToolButton;

namespace ionfront {

class LinePlot;
class PageBar;
class Plot;

/// Lays out the scene, the three maps and a page of plots, over the time bar. A slab's scene is a strip above the rest.
/// Any other needs height, so it shares a tall row with the page. Where a plot would be too small to
/// read, the workspace shows fewer.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Document& document, ViewState& state, RunControl& control, QWidget* parent = nullptr);

    [[nodiscard]] PageBar& pageBar() const { return *pageBar_; }

    /// Gives the whole workspace to one plot. A null pointer ends that.
    void maximise(Plot* plot);

    /// Brings back every plot at the size that the user has given it, so that those sizes can be remembered.
    void showAllPlots();

    void resetLayout();

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fitting_.start(); }
    void showEvent(QShowEvent* /*event*/) override { fitting_.start(); }

private:
    /// Says how the plots share the room. Each is tried when the one before leaves a plot too small.
    enum class Sharing : std::uint8_t { AsSized, PageEnlarged, SceneOrMaps };

    /// Holds what decides how much room the plots need and have. When it changes, the sharing is chosen afresh.
    struct Demands {
        Page page;
        ScenarioKind kind;
        QSize size;

        bool operator==(const Demands&) const = default;
    };

    /// Holds the plots of the page, and how they lie in its grid.
    struct PageLayout {
        std::vector<Plot*> plots;
        bool tall = false;
        bool besideScene = false;

        bool operator==(const PageLayout&) const = default;
    };

    template <class Kind>
    Kind* adopt(Kind* plot);
    void arrange(const Scenario& scenario);
    void placeOnPage(const std::vector<Plot*>& plots);
    void showPlots();
    [[nodiscard]] bool isStrip() const { return geometry_ == Geometry::Slab; }
    [[nodiscard]] bool showsScene() const { return sharing_ != Sharing::SceneOrMaps || !prefersMaps(); }
    [[nodiscard]] bool prefersMaps() const;
    [[nodiscard]] bool hasCrampedPlot() const;
    void leaveOutMaps(int count);
    void share(Sharing sharing);
    void fitMaps();
    void fitPlots();

    const Document& document_;
    ViewState& state_;
    QSplitter* rows_;
    QSplitter* top_;
    QWidget* page_;
    PageBar* pageBar_;
    QGridLayout* grid_;
    QWidget* offer_;
    QToolButton* swap_;
    std::optional<Geometry> geometry_;
    std::array<Plot*, 3> scenes_{}; ///< There is one for each number of dimensions.
    Plot* plane_;                   ///< A volume's plane lies on a page, beside its cube.
    std::vector<Plot*> plots_;
    std::vector<Plot*> maps_;
    std::vector<Plot*> editors_;
    std::vector<LinePlot*> pagePlots_;
    PageLayout pageLayout_;
    Plot* maximised_ = nullptr;

    Sharing sharing_ = Sharing::AsSized;
    int mapsLeftOut_ = 0; ///< So many of the last maps are hidden, because the others need their width.
    std::optional<Demands> demands_;
    QList<int> sizedRows_, sizedTop_; ///< The splitters get these sizes back with Sharing::AsSized.
    bool sizedByHand_ = false;        ///< The user has dragged a splitter since the demands last changed.
    std::optional<bool> mapsChosen_;  ///< The user has chosen between the maps and the scene.
    bool pageNeedsWidth_ = false;     ///< The page is cramped beside the scene even without the maps.
    QTimer fitting_;
};

} // namespace ionfront
