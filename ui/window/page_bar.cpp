#include "ui/window/page_bar.h"

#include "ui/charts/plots/pages.h"
#include "ui/charts/view/overlays.h"
#include "ui/common/wording.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QTabBar>
#include <QToolButton>

namespace ionfront {

PageBar::PageBar(ViewState& state, QWidget* parent)
    : QWidget(parent),
      state_(state),
      tabs_(new QTabBar),
      list_(new QComboBox),
      keep_(new QAction("&Keep this time in the profiles", this)),
      forget_(new QAction("&Forget the kept times", this)) {
    tabs_->setObjectName("pages");
    tabs_->setAccessibleName("Pages of plots");
    tabs_->setDocumentMode(true);
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    for (const PageInfo& page : pageTable()) {
        tabs_->addTab(qt(page.title));
    }
    list_->setObjectName("page list");
    list_->setAccessibleName(tabs_->accessibleName());
    list_->setMaxVisibleItems(20);
    list_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* const row = new QHBoxLayout(this);
    row->setContentsMargins(6, 2, 6, 0);
    row->setSpacing(4);
    row->addWidget(tabs_);
    row->addWidget(list_);
    row->addStretch(1);
    connect(list_, &QComboBox::activated, this, [this] { tabs_->setCurrentIndex(list_->currentData().toInt()); });
    const auto addButton = [&](QAction* action, const std::function<bool()>& shown) {
        auto* const button = new QToolButton;
        button->setDefaultAction(action);
        button->setObjectName(action->iconText());
        row->addWidget(button);
        buttons_.emplace_back(button, shown);
    };
    for (const OverlayInfo& name : overlayTable()) {
        QAction* const action = overlays_.emplace_back(new QAction(qt(name.titleIn({})), this));
        action->setCheckable(true);
        action->setToolTip(asTooltip(qt(name.help)));
        connect(action, &QAction::triggered, this, [this, overlay = name.overlay] {
            state_.editView([overlay](View& view) {
                if (view.overlays.erase(overlay) == 0) {
                    view.overlays.insert(overlay);
                }
            });
        });
        if (name.button != OverlayButton::Nowhere) {
            addButton(action, [this, action, button = name.button] {
                return action->isVisible() && !overlaysWithheld_ &&
                       ((button == OverlayButton::OnEveryPage && page() != Page::Setup) ||
                        info(page()).kind == PageKind::Cuts);
            });
        }
    }
    keep_->setIconText("Keep time");
    keep_->setShortcut(QKeySequence("Ctrl+K"));
    keep_->setToolTip("Leave this time's profiles in place while the cursor moves on (Ctrl+K)");
    forget_->setIconText("Clear");
    forget_->setShortcut(QKeySequence("Ctrl+Shift+K"));
    forget_->setToolTip("Show the cursor's time only (Ctrl+Shift+K)");
    addButton(keep_, [this] { return page() == Page::Profiles; });
    addButton(forget_, [this] { return page() == Page::Profiles && forget_->isEnabled(); });
    connect(keep_, &QAction::triggered, this, [this] {
        state_.editView([](View& view) {
            view.markedTimes.insert(view.time);
            view.page = Page::Profiles;
        });
    });
    connect(forget_, &QAction::triggered, this,
            [this] { state_.editView([](View& view) { view.markedTimes.clear(); }); });
    connect(tabs_, &QTabBar::currentChanged, this,
            [this](int tab) { state_.editView([tab](View& view) { view.page = pageTable()[tab].page; }); });
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Everything) {
            refresh();
        }
    });
    refresh();
}

Page PageBar::page() const {
    return isOffered(state_.view().page, state_.inputs()) ? state_.view().page : Page::Profiles;
}

void PageBar::turnPage(int direction) {
    int tab = tabs_->currentIndex();
    do {
        tab = (tab + direction + tabs_->count()) % tabs_->count();
    } while (!tabs_->isTabVisible(tab));
    tabs_->setCurrentIndex(tab);
}

void PageBar::withholdOverlays(bool withheld) {
    if (std::exchange(overlaysWithheld_, withheld) != withheld) {
        refresh();
    }
}

void PageBar::refresh() {
    const PlotInputs& inputs = state_.inputs();
    const QSignalBlocker quiet(tabs_);
    for (int tab = 0; tab < tabs_->count(); ++tab) {
        if (const bool applies = isOffered(pageTable()[tab].page, inputs); applies != tabs_->isTabVisible(tab)) {
            tabs_->setTabVisible(tab, applies);
            tabs_->setIconSize(tabs_->iconSize()); // Without this, Qt 6.4 leaves the tabs where they were.
            list_->clear();
        }
    }
    for (int tab = list_->count() == 0 ? 0 : tabs_->count(); tab < tabs_->count(); ++tab) {
        if (tabs_->isTabVisible(tab)) {
            list_->addItem(tabs_->tabText(tab), tab);
        }
    }
    const bool tabsFit =
        tabs_->sizeHint().width() + fontMetrics().horizontalAdvance("Steady state    Keep time        ") <= width();
    tabs_->setVisible(tabsFit);
    list_->setVisible(!tabsFit);
    tabs_->setCurrentIndex(static_cast<int>(&info(page()) - pageTable().data()));
    list_->setCurrentIndex(list_->findData(tabs_->currentIndex()));
    for (int i = 0; i < overlays_.size(); ++i) {
        overlays_[i]->setVisible(inputs.offers(overlayTable()[i].overlay));
        overlays_[i]->setChecked(inputs.view.overlays.contains(overlayTable()[i].overlay));
        overlays_[i]->setText(qt(overlayTable()[i].titleIn(inputs.scenario())));
    }
    keep_->setEnabled(inputs.view.markedTimes.size() < View::mostMarkedTimes);
    forget_->setEnabled(!inputs.view.markedTimes.empty());
    for (const auto& [button, shown] : buttons_) {
        button->setVisible(shown());
    }
}

} // namespace ionfront
