#include "ui/window/workspace.h"

#include "ui/charts/pages.h"
#include "ui/editors/density_editor.h"
#include "ui/editors/schedule_editor.h"
#include "ui/plots/heat_map.h"
#include "ui/window/page_bar.h"
#include "ui/window/time_bar.h"

#include <QBoxLayout>
#include <QSplitter>

namespace ionfront {
namespace {

constexpr std::array rowShares{23, 42, 35};

} // namespace

Workspace::Workspace(Document& document, ViewState& state, QWidget* parent)
    : QWidget(parent),
      state_(state),
      rows_(new QSplitter(Qt::Vertical)),
      pageBar_(new PageBar(state)),
      timeBar_(new TimeBar(state)) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    rows_->setObjectName("rows");
    rows_->setHandleWidth(3);
    pagePlots_ = {new LinePlot(state), new LinePlot(state), new LinePlot(state)};
    addRow({new DensityEditor(document, state), new ScheduleEditor(document, state)}, nullptr);
    addRow({new HeatMap(state, 0), new HeatMap(state, 1), new HeatMap(state, 2)}, nullptr);
    addRow({pagePlots_.begin(), pagePlots_.end()}, pageBar_);
    rows_->setCollapsible(1, false);
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(2, 2, 2, 0);
    column->setSpacing(0);
    column->addWidget(rows_, 1);
    column->addWidget(timeBar_);
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Everything) {
            showPlots();
        }
    });
    resetLayout();
}

void Workspace::addRow(const std::vector<Plot*>& plots, QWidget* heading) {
    auto* const row = new QWidget;
    auto* const column = new QVBoxLayout(row);
    auto* const line = new QHBoxLayout;
    column->setContentsMargins({});
    column->setSpacing(0);
    if (heading != nullptr) {
        column->addWidget(heading);
    }
    column->addLayout(line, 1);
    for (Plot* const plot : plots) {
        line->addWidget(plots_.emplace_back(plot), 1);
        connect(plot, &Plot::maximiseToggled, this, [this, plot] { maximise(maximised_ == plot ? nullptr : plot); });
    }
    rows_->addWidget(row);
}

void Workspace::maximise(Plot* plot) {
    maximised_ = plot;
    for (Plot* const each : plots_) {
        each->showMaximised(each == plot);
    }
    showPlots();
}

void Workspace::resetLayout() {
    maximise(nullptr);
    rows_->setSizes({100 * rowShares[0], 100 * rowShares[1], 100 * rowShares[2]});
}

void Workspace::showPlots() {
    const std::vector<PlotChoice> page = plotsOn(pageBar_->page(), state_.inputs());
    const auto unused = std::span(pagePlots_).subspan(page.size());
    if (std::ranges::find(unused, maximised_) != unused.end()) {
        maximise(pagePlots_.front());
        return;
    }
    for (std::size_t i = 0; i < page.size(); ++i) {
        pagePlots_[i]->choose(page[i]);
    }
    for (Plot* const plot : plots_) {
        plot->setVisible(maximised_ != nullptr ? plot == maximised_ : std::ranges::find(unused, plot) == unused.end());
        plot->parentWidget()->setVisible(maximised_ == nullptr || plot->parentWidget() == maximised_->parentWidget());
    }
}

} // namespace ionfront
