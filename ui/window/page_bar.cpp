#include "ui/window/page_bar.h"

#include "ui/charts/plots/pages.h"
#include "ui/charts/view/overlays.h"
#include "ui/common/wording.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QTabBar>
#include <QToolButton>

namespace ionfront {

PageBar::PageBar(ViewState& state, QWidget* parent)
    : QWidget(parent),
      state_(state),
      tabs_(new QTabBar),
      list_(new QComboBox),
      more_(new QToolButton),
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
    row->addWidget(more_);
    row->addWidget(list_);
    row->addStretch(1);
    more_->setObjectName("more pages");
    more_->setText("More ▾");
    more_->setAccessibleName("More pages of plots");
    more_->setAutoRaise(true);
    connect(more_, &QToolButton::clicked, this, &PageBar::openMenuOfPages);
    connect(list_, &QComboBox::activated, this, [this](int index) { turnTo(listed_.at(index)); });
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
                       (button == OverlayButton::OnDawn
                            ? page() == Page::Dawn
                            : (button == OverlayButton::OnEveryPage && page() != Page::Setup && page() != Page::Dawn) ||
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
    connect(tabs_, &QTabBar::currentChanged, this, [this](int tab) { turnTo(pageTable()[tab].page); });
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

std::vector<Page> PageBar::offeredPages() const {
    std::vector<Page> pages;
    for (const PageInfo& each : pageTable()) {
        if (isOffered(each.page, state_.inputs())) {
            pages.push_back(each.page);
        }
    }
    return pages;
}

bool PageBar::hasTab(Page page) const {
    return std::ranges::count(mainPages_, page) > 0 || (page == visited_ && isOffered(page, state_.inputs()));
}

void PageBar::turnTo(Page page) {
    state_.editView([page](View& view) { view.page = page; });
}

void PageBar::turnPage(int direction) {
    const auto count = std::ssize(listed_);
    turnTo(listed_.at((std::ranges::find(listed_, page()) - listed_.begin() + direction + count) % count));
}

void PageBar::openMenuOfPages() {
    auto* const menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Page each : listed_) {
        if (!hasTab(each)) {
            menu->addAction(qt(info(each).title), this, [this, each] { turnTo(each); });
        }
    }
    menu->popup(more_->mapToGlobal(more_->rect().bottomLeft()));
}

void PageBar::withholdOverlays(bool withheld) {
    if (std::exchange(overlaysWithheld_, withheld) != withheld) {
        refresh();
    }
}

void PageBar::showTabs() {
    const QSignalBlocker quiet(tabs_);
    mainPages_ = mainPages(state_.inputs());
    visited_ = hasTab(page()) ? visited_ : page();
    if (const std::vector<Page> offered = offeredPages(); std::exchange(listed_, offered) != offered) {
        list_->clear();
        std::ranges::for_each(offered, [this](Page each) { list_->addItem(qt(info(each).title)); });
    }
    std::size_t tabCount = 0;
    for (int tab = 0; tab < tabs_->count(); ++tab) {
        const bool shown = hasTab(pageTable()[tab].page);
        tabCount += shown ? 1 : 0;
        if (shown != tabs_->isTabVisible(tab)) {
            tabs_->setTabVisible(tab, shown);
            tabs_->setIconSize(tabs_->iconSize()); // Without this, Qt 6.4 leaves the tabs where they were.
        }
    }
    const bool pagesWait = tabCount < listed_.size();
    // Room is left for the buttons of any page, so that turning a page does not take the tabs away.
    const char* const widest =
        geometryOf(state_.inputs().scenario()).isLine() ? "Steady state    Keep time        " : "Keep time    ";
    const int buttons = fontMetrics().horizontalAdvance(widest) + (pagesWait ? more_->sizeHint().width() : 0);
    const bool tabsFit = tabs_->sizeHint().width() + buttons <= width();
    tabs_->setVisible(tabsFit);
    more_->setVisible(tabsFit && pagesWait);
    list_->setVisible(!tabsFit);
    tabs_->setCurrentIndex(static_cast<int>(&info(page()) - pageTable().data()));
    list_->setCurrentIndex(static_cast<int>(std::ranges::find(listed_, page()) - listed_.begin()));
}

void PageBar::refresh() {
    const PlotInputs& inputs = state_.inputs();
    showTabs();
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
