#pragma once

#include "ui/workbench/view_state.h"

#include <QWidget>

class QAction;
class QComboBox;
class QTabBar;
class QToolButton;

namespace ionfront {

/// The tabs of the lower plots, and beside them the overlays that apply and the times that are kept.
class PageBar : public QWidget {
    Q_OBJECT

public:
    explicit PageBar(ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] const QList<QAction*>& overlayActions() const { return overlays_; }
    [[nodiscard]] QList<QAction*> timeActions() const { return {keep_, forget_}; }

    /// The view's page, or the first if that does not apply.
    [[nodiscard]] Page page() const;
    void turnPage(int direction);
    /// Hides their buttons.
    void withholdOverlays(bool withheld);

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

private:
    void refresh();

    ViewState& state_;
    bool overlaysWithheld_ = false;
    QTabBar* tabs_;
    QComboBox* list_; ///< in place of the tabs, where they do not fit
    QList<QAction*> overlays_;
    QAction* keep_;
    QAction* forget_;
    std::vector<std::pair<QToolButton*, std::function<bool()>>> buttons_; ///< each with when it is shown
};

} // namespace ionfront
