#include "ui/window/workspace.h"

#include "core/scenario/geometry.h"
#include "ui/charts/plots/pages.h"
#include "ui/common/shown_part.h"
#include "ui/common/wording.h"
#include "ui/editors/cube_view.h"
#include "ui/editors/density_editor.h"
#include "ui/editors/plane_editor.h"
#include "ui/editors/scene_editor.h"
#include "ui/editors/schedule_editor.h"
#include "ui/plots/heat_map.h"
#include "ui/window/page_bar.h"
#include "ui/window/time_bar.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>

namespace ionfront {

namespace {

/// A plot's data need this many lines of text across and up to be read.
constexpr QSize readableLines{8, 6};

/// The first plot of a tall page needs this many lines up.
constexpr int linesOfATallPlot = 10;

QWidget* offerOfARedshift(Document& document) {
    auto* const offer = new QWidget;
    auto* const text =
        new QLabel("A telescope sees this gas only if it lies in the expanding universe, at a redshift.");
    auto* const button = new QPushButton("Move it to z = 10");
    text->setWordWrap(true);
    text->setAlignment(Qt::AlignCenter);
    button->setObjectName("set a redshift");
    QObject::connect(button, &QPushButton::clicked, &document,
                     [&document] { document.setValue(addressOf("cosmology.redshift"), Quantity{10}); });
    auto* const column = new QVBoxLayout(offer);
    column->addStretch();
    column->addWidget(text);
    column->addWidget(button, 0, Qt::AlignHCenter);
    column->addStretch();
    return offer;
}

} // namespace

template <class Kind>
Kind* Workspace::adopt(Kind* plot) {
    plots_.push_back(plot);
    connect(plot, &Plot::maximiseToggled, this, [this, plot] { maximise(maximised_ == plot ? nullptr : plot); });
    return plot;
}

Workspace::Workspace(Document& document, ViewState& state, RunControl& control, QWidget* parent)
    : QWidget(parent),
      document_(document),
      state_(state),
      rows_(new QSplitter(Qt::Vertical)),
      top_(new QSplitter),
      page_(new QWidget),
      pageBar_(new PageBar(state)),
      grid_(new QGridLayout),
      offer_(offerOfARedshift(document)),
      swap_(new QToolButton) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* const scenes = new QWidget;
    auto* const either = new QHBoxLayout(scenes);
    scenes_ = {adopt(new SceneEditor(document, state)), adopt(new PlaneEditor(document, state, PlotKind::Scene)),
               adopt(new CubeView(document, state))};
    std::ranges::for_each(scenes_, [either](Plot* scene) { either->addWidget(scene); });
    plane_ = adopt(new PlaneEditor(document, state, PlotKind::Cut, page_));
    top_->addWidget(scenes);
    auto* const maps = new QWidget;
    auto* const line = new QHBoxLayout(maps);
    for (std::size_t i = 0; i < state.view().maps.size(); ++i) {
        line->addWidget(maps_.emplace_back(adopt(new HeatMap(state, i))), 1);
        pagePlots_.push_back(adopt(new LinePlot(state, page_)));
    }
    editors_ = {adopt(new DensityEditor(document, state, page_)), adopt(new ScheduleEditor(document, state, page_))};
    auto* const pageColumn = new QVBoxLayout(page_);
    pageColumn->addWidget(pageBar_);
    pageColumn->addLayout(grid_, 1);
    pageColumn->addWidget(offer_, 100);
    // The window cannot be made so small that even two rows of plots would be too small.
    maps->setMinimumWidth(56 * state.style().font.pixelSize());
    rows_->setMinimumHeight(34 * state.style().font.pixelSize());
    rows_->addWidget(top_);
    rows_->addWidget(maps);
    rows_->setCollapsible(1, false);
    auto* const time = new TimeBar(state, control);
    time->addPaceChooser();
    time->layout()->addWidget(swap_);
    swap_->setObjectName("scene or maps");
    swap_->setToolTip("The window is too small for both the scene and the maps beside this page.");
    connect(swap_, &QToolButton::clicked, this, [this] {
        mapsChosen_ = !prefersMaps();
        share(Sharing::SceneOrMaps);
        fitting_.start();
    });
    auto* const column = new QVBoxLayout(this);
    column->addWidget(rows_, 1);
    column->addWidget(time);
    for (QLayout* const layout : std::initializer_list<QLayout*>{either, line, pageColumn, grid_, column}) {
        layout->setContentsMargins({});
        layout->setSpacing(0);
    }
    column->setContentsMargins(2, 2, 2, 0);
    for (QSplitter* const splitter : {rows_, top_}) {
        splitter->setHandleWidth(3);
        connect(splitter, &QSplitter::splitterMoved, this, [this] {
            sizedByHand_ = true;
            sharing_ = sharing_ == Sharing::PageEnlarged ? Sharing::AsSized : sharing_;
        });
    }
    fitting_.setSingleShot(true);
    connect(&fitting_, &QTimer::timeout, this, &Workspace::fitPlots);
    connect(&document, &Document::gestureEnded, &fitting_, qOverload<>(&QTimer::start));
    connect(&document, &Document::replaced, this, [this] { demands_.reset(); });
    connect(&document, &Document::changed, this, [this, &document] { arrange(document.scenario()); });
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Everything) {
            showPlots();
            fitting_.start();
        }
    });
    arrange(document.scenario());
}

/// The splitters' names say for which arrangement their sizes are remembered.
void Workspace::arrange(const Scenario& scenario) {
    if (std::exchange(geometry_, scenario.domain.geometry) != scenario.domain.geometry) {
        const QString name = qt(geometryOf(scenario).words.name);
        (isStrip() ? rows_ : top_)->addWidget(page_);
        rows_->setObjectName("rows of a " + name);
        top_->setObjectName("top of a " + name);
        pageLayout_ = {};
        resetLayout();
    }
}

void Workspace::maximise(Plot* plot) {
    maximised_ = plot;
    for (Plot* const each : plots_) {
        each->showMaximised(each == plot);
    }
    showPlots();
    fitting_.start();
}

void Workspace::showAllPlots() {
    maximise(nullptr);
    leaveOutMaps(0);
    share(Sharing::AsSized);
}

void Workspace::resetLayout() {
    sharing_ = Sharing::AsSized;
    demands_.reset();
    mapsChosen_.reset();
    maximise(nullptr);
    const bool isLine = info(geometry_.value_or(Geometry::Slab)).isLine();
    rows_->setSizes(isStrip() ? QList<int>{2900, 3800, 3300}
                    : isLine  ? QList<int>{6200, 3800}
                              : QList<int>{6600, 3400});
    top_->setSizes(isLine ? QList<int>{3800, 6200} : QList<int>{4600, 5400});
}

/// Lays the plots out in a line. Beside the scene, the first has a line to itself, or on a tall page a column.
void Workspace::placeOnPage(const std::vector<Plot*>& plots) {
    const PageKind kind = info(pageBar_->page()).kind;
    const bool tall = kind == PageKind::Tall;
    const PageLayout wanted{plots, tall, !isStrip() && showsScene()};
    if (std::exchange(pageLayout_, wanted) == wanted) {
        return;
    }
    std::ranges::for_each(plots_, [this](Plot* plot) { grid_->removeWidget(plot); });
    const auto count = static_cast<int>(plots.size());
    const bool folded = (wanted.besideScene || kind == PageKind::Wide) && count > 1;
    for (int i = 0; i < count; ++i) {
        const QRect cells = i == 0   ? QRect(0, 0, folded ? count - 1 : 1, 1)
                            : folded ? QRect(i - 1, 1, 1, 1)
                                     : QRect(i, 0, 1, 1);
        const QRect placed = folded && tall ? QRect(cells.topLeft().transposed(), cells.size().transposed()) : cells;
        grid_->addWidget(plots[i], placed.y(), placed.x(), placed.height(), placed.width());
    }
    const QSize lines = !folded ? QSize(count, 1) : tall ? QSize(2, count - 1) : QSize(count - 1, 2);
    for (int i = 0; i < std::ssize(pagePlots_); ++i) {
        grid_->setColumnStretch(i, i < lines.width() ? 1 : 0);
        grid_->setRowStretch(i, i < lines.height() ? 1 : 0);
    }
}

void Workspace::showPlots() {
    const std::vector<PlotChoice> page = plotsOn(pageBar_->page(), state_.inputs());
    const GeometryInfo& geometry = info(geometry_.value_or(Geometry::Slab));
    // Beyond one dimension the gas is edited in the plane.
    std::vector<Plot*> shown(editors_.begin() + (geometry.isLine() ? 0 : 1), editors_.end());
    if (page == std::vector<PlotChoice>{{PlotKind::Cut}}) {
        shown = {plane_};
    } else if (pageBar_->page() != Page::Setup) {
        shown.assign(pagePlots_.begin(), pagePlots_.begin() + std::ssize(page));
        for (std::size_t i = 0; i < page.size(); ++i) {
            pagePlots_[i]->choose(page[i]);
        }
    }
    const auto isInUse = [&](Plot* plot) {
        if (const auto map = std::ranges::find(maps_, plot); map != maps_.end()) {
            return maps_.end() - map > mapsLeftOut_;
        }
        return plot->parentWidget() == page_ ? std::ranges::count(shown, plot) > 0
                                             : plot == scenes_.at(geometry.dimensions - 1);
    };
    if (maximised_ != nullptr && !isInUse(maximised_)) {
        maximise(shown.empty() ? nullptr : shown.front());
        return;
    }
    offer_->setVisible(shown.empty());
    placeOnPage(maximised_ != nullptr && maximised_->parentWidget() == page_ ? std::vector{maximised_} : shown);
    for (Plot* const plot : plots_) {
        plot->setVisible(maximised_ != nullptr ? plot == maximised_ : isInUse(plot));
    }
    const bool takeTurns = sharing_ == Sharing::SceneOrMaps;
    for (const auto& [part, hasRoom] : {std::pair{page_, true},
                                        {top_->widget(0), showsScene()},
                                        {rows_->widget(0), showsScene() || !isStrip()},
                                        {rows_->widget(1), !takeTurns || prefersMaps()}}) {
        part->setVisible(maximised_ == nullptr ? hasRoom : part->isAncestorOf(maximised_));
    }
    swap_->setVisible(takeTurns && maximised_ == nullptr);
    swap_->setText(prefersMaps() ? "Show the scene" : "Show the maps");
}

/// Returns whether the maps stay when there is no room for the scene too. They do beside a strip, beside a page of cuts
/// through them, and if the page needs the scene's width.
bool Workspace::prefersMaps() const {
    return mapsChosen_.value_or(isStrip() || pageNeedsWidth_ || info(pageBar_->page()).kind == PageKind::Cuts);
}

/// Leaves out the last map if three are too narrow.
void Workspace::fitMaps() {
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    const bool narrow = std::ranges::any_of(maps_, [this](const Plot* map) {
        return !shownPartOf(*map).isEmpty() && map->area().width() < readableLines.width() * state_.style().line();
    });
    if (narrow) {
        leaveOutMaps(1);
    }
}

bool Workspace::hasCrampedPlot() const {
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    const int line = state_.style().line();
    return std::ranges::any_of(plots_, [&](const Plot* plot) {
        const bool measured = !shownPartOf(*plot).isEmpty() && plot != scenes_.front() && plot->chart().hasAxes();
        const bool tall = pageLayout_.tall && plot == pagePlots_.front();
        return measured && (plot->area().width() < readableLines.width() * line ||
                            plot->area().height() < (tall ? linesOfATallPlot : readableLines.height()) * line);
    });
}

void Workspace::leaveOutMaps(int count) {
    if (std::exchange(mapsLeftOut_, count) != count) {
        showPlots();
    }
}

void Workspace::share(Sharing sharing) {
    const Sharing before = std::exchange(sharing_, sharing);
    if (before == Sharing::AsSized && sharing == Sharing::AsSized) {
        return;
    }
    if (before == Sharing::AsSized) {
        sizedRows_ = rows_->sizes();
        sizedTop_ = top_->sizes();
    }
    showPlots();
    if (sharing == Sharing::AsSized) {
        rows_->setSizes(sizedRows_);
        top_->setSizes(sizedTop_);
    } else if (sharing == Sharing::PageEnlarged) {
        rows_->setSizes(isStrip() ? QList<int>{2300, 3500, 4200} : QList<int>{6700, 3300});
        top_->setSizes({3800, 6200});
    } else {
        const bool wide = info(pageBar_->page()).kind == PageKind::Wide;
        rows_->setSizes(isStrip() ? QList<int>{3600, 4500, 5500}
                        : wide    ? QList<int>{6700, 3300}
                                  : QList<int>{5500, 4500});
        top_->setSizes({4200, 5800});
    }
}

/// Makes room until every plot can be read. Nothing moves during a drag, or once the user has sized the plots.
void Workspace::fitPlots() {
    if (!isVisible() || maximised_ != nullptr || document_.inGesture()) {
        return;
    }
    const Demands now{pageBar_->page(), ScenarioKind::of(state_.inputs().scenario()), size()};
    if (std::exchange(demands_, now) != now) {
        sizedByHand_ = false;
        pageNeedsWidth_ = info(pageBar_->page()).kind == PageKind::Wide;
        leaveOutMaps(0);
        share(pageNeedsWidth_ ? Sharing::SceneOrMaps : Sharing::AsSized);
    }
    fitMaps();
    while (!sizedByHand_ && sharing_ != Sharing::SceneOrMaps && hasCrampedPlot()) {
        share(sharing_ == Sharing::AsSized ? Sharing::PageEnlarged : Sharing::SceneOrMaps);
    }
    if (!sizedByHand_ && !mapsChosen_ && !prefersMaps() && hasCrampedPlot()) {
        pageNeedsWidth_ = true;
        share(Sharing::SceneOrMaps);
        fitMaps();
    }
}

} // namespace ionfront
