#pragma once

#include "ui/workbench/view_state.h"

#include <QWidget>

class QAction;
class QComboBox;
class QTabBar;
class QToolButton;

namespace ionfront {

/// Shows the tabs of the lower plots, and beside them the overlays that apply and the times that are kept. The rarer
/// pages wait in a menu, and get a tab once they have been shown.
class PageBar : public QWidget {
    Q_OBJECT

public:
    explicit PageBar(ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] const QList<QAction*>& overlayActions() const { return overlays_; }
    [[nodiscard]] QList<QAction*> timeActions() const { return {keep_, forget_}; }

    /// Returns the view's page, or the profiles if the run does not have that page.
    [[nodiscard]] Page page() const;
    void turnPage(int direction);
    /// Hides the overlays' buttons, which would give away the answer to a prediction.
    void withholdOverlays(bool withheld);

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

private:
    [[nodiscard]] std::vector<Page> offeredPages() const;
    [[nodiscard]] bool hasTab(Page page) const;
    void turnTo(Page page);
    void openMenuOfPages();
    void showTabs();
    void refresh();

    ViewState& state_;
    bool overlaysWithheld_ = false;
    QTabBar* tabs_;
    QComboBox* list_; ///< The list takes the place of the tabs where they do not fit.
    QToolButton* more_;
    std::vector<Page> listed_;
    std::vector<Page> mainPages_;
    std::optional<Page> visited_; ///< The last page that was opened from the menu keeps a tab.
    QList<QAction*> overlays_;
    QAction* keep_;
    QAction* forget_;
    /// Each button comes with the test of whether it is shown.
    std::vector<std::pair<QToolButton*, std::function<bool()>>> buttons_;
};

} // namespace ionfront
