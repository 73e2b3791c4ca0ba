#include "ui/window/presentation.h"

#include "core/scenario/geometry.h"
#include "ui/editors/density_editor.h"
#include "ui/editors/parameter_row.h"
#include "ui/editors/scene_editor.h"
#include "ui/editors/schedule_editor.h"
#include "ui/editors/slice_editor.h"
#include "ui/plots/result_plot.h"
#include "ui/window/time_bar.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QToolButton>

namespace ionfront {

PresentationChoice presentationChoiceOf(const View& view, std::set<std::string> usual) {
    if (view.control) {
        usual.insert(view.control->key());
    }
    return {view.presented, view.sliders.value_or(usual)};
}

Presentation::Presentation(Document& document, ViewState& state, RunControl& control,
                           const std::set<std::string>& sliders, QWidget* parent)
    : QWidget(parent), document_(document), state_(state), usualSliders_(sliders) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* const time = new TimeBar(state, control);
    const auto addButton = [&](const QString& text, const QString& help, void (Presentation::*signal)()) {
        auto* const button = new QToolButton;
        button->setText(text);
        button->setObjectName(help.section(" (", 0, 0));
        button->setAccessibleName(button->objectName());
        button->setToolTip(help);
        button->setAutoRaise(true);
        time->layout()->addWidget(button);
        connect(button, &QToolButton::clicked, this, signal, Qt::QueuedConnection);
    };
    addButton("Choose…", "Choose the plots and the sliders (Shift+F11)", &Presentation::choiceWanted);
    addButton("×", "Stop presenting (Esc)", &Presentation::leaveWanted);
    auto* const column = new QVBoxLayout(this);
    column->addWidget(time);
    connect(&document, &Document::changed, this, &Presentation::refresh);
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Everything) {
            refresh();
        }
    });
    refresh();
}

Presentation::Contents Presentation::wanted() const {
    const Scenario& scenario = document_.scenario();
    const PresentationChoice choice = presentationChoiceOf(state_.view(), usualSliders_);
    Contents contents{.geometry = scenario.domain.geometry};
    for (const std::string& name : choice.plots) {
        const PlotChoice plot = colouredAsIn(state_.view(), plotNamed(name));
        if (info(plot.kind).needs.metBy(state_.inputs().scenario())) {
            contents.plots.push_back({plot.kind, state_.inputs().possible(plot.map)});
        }
    }
    contents.plots.resize(std::max<std::size_t>(contents.plots.size(), 1), {PlotKind::Scene});
    std::ranges::copy_if(addressesIn(scenario), std::back_inserter(contents.sliders), [&](const Address& address) {
        return choice.sliders.contains(address.key()) && address.relevance(scenario).use == Use::Applies;
    });
    return contents;
}

/// A strip has the rest beneath it, and a disc beside it.
void Presentation::refresh() {
    if (const Contents next = wanted(); std::exchange(contents_, next) == next) {
        return;
    }
    if (body_ != nullptr) {
        body_->hide();
        body_->deleteLater(); // one of its controls may be the caller
    }
    const bool scene = std::ranges::count(contents_.plots, PlotKind::Scene, &PlotChoice::kind) > 0;
    const bool slidersBeside = scene && contents_.geometry != Geometry::Slab && contents_.plots.size() == 1;
    body_ = new QWidget;
    auto* const whole = new QBoxLayout(slidersBeside ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, body_);
    auto* const plots = new QBoxLayout(scene && contents_.geometry == Geometry::Slab ? QBoxLayout::TopToBottom
                                                                                     : QBoxLayout::LeftToRight);
    whole->setContentsMargins({});
    whole->addLayout(plots, 1);
    for (const PlotChoice& plot : contents_.plots) {
        plots->addWidget(newPlot(plot), plot.kind == PlotKind::Scene && contents_.geometry == Geometry::Slab ? 2 : 3);
    }
    if (!contents_.sliders.empty()) {
        whole->addWidget(newSliders(slidersBeside ? 1 : 3));
    }
    static_cast<QVBoxLayout*>(layout())->insertWidget(0, body_, 1);
}

QWidget* Presentation::newPlot(const PlotChoice& plot) const {
    Plot* made = nullptr;
    if (plot.kind == PlotKind::Scene && !info(contents_.geometry).isLine()) {
        made = new SliceEditor(document_, state_);
    } else if (plot.kind == PlotKind::Scene) {
        made = new SceneEditor(document_, state_);
    } else if (plot.kind == PlotKind::Density) {
        made = new DensityEditor(document_, state_);
    } else if (plot.kind == PlotKind::Schedule) {
        made = new ScheduleEditor(document_, state_);
    } else {
        auto* const result = new LinePlot(state_);
        result->choose(plot);
        made = result;
    }
    made->forbidMaximising();
    return made;
}

QWidget* Presentation::newSliders(int columns) const {
    constexpr int mostLines = 3; // beneath the plots; more of them scroll
    auto* const page = new QWidget;
    auto* const grid = new QGridLayout(page);
    const int line = state_.style().line();
    grid->setHorizontalSpacing(3 * line / 2);
    grid->setVerticalSpacing(line / 2);
    for (const Address& address : contents_.sliders) {
        auto* const row = new ParameterRow(document_, address, RowName::Full);
        grid->addWidget(row, grid->count() / columns, grid->count() % columns, Qt::AlignTop);
        connect(&document_, &Document::changed, row, &ParameterRow::refresh);
        connect(&document_, &Document::gestureEnded, row, &ParameterRow::refresh);
        row->refresh();
    }
    for (int column = 0; column < columns; ++column) {
        grid->setColumnStretch(column, 1);
    }
    const int lines = grid->rowCount();
    grid->setRowStretch(lines, 1);
    auto* const scroller = new QScrollArea;
    scroller->setWidget(page);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    page->setAutoFillBackground(false);
    scroller->viewport()->setAutoFillBackground(false);
    if (columns == 1) {
        scroller->setFixedWidth(page->sizeHint().width() + 3 * line);
    } else {
        scroller->setFixedHeight(page->sizeHint().height() * std::min(lines, mostLines) / lines + line / 2);
    }
    return scroller;
}

} // namespace ionfront
