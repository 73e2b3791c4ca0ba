#include "ui/window/stage.h"

#include "core/scenario/geometry.h"
#include "ui/classroom/lesson_panel.h"
#include "ui/editors/cube_view.h"
#include "ui/editors/density_editor.h"
#include "ui/editors/parameter_row.h"
#include "ui/editors/plane_editor.h"
#include "ui/editors/scene_editor.h"
#include "ui/editors/schedule_editor.h"
#include "ui/plots/result_plot.h"
#include "ui/plots/sketch_pad.h"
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

Stage::Stage(Document& document, ViewState& state, RunControl& control, LessonPanel& lessons,
             const std::set<std::string>& usualSliders, Audience audience)
    : document_(document), state_(state), lessons_(lessons), usualSliders_(usualSliders) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* const time = new TimeBar(state, control);
    const auto addButton = [&](const QString& text, const QString& help, void (Stage::*signal)()) {
        auto* const button = new QToolButton;
        button->setText(text);
        button->setObjectName(help.section(" (", 0, 0));
        button->setAccessibleName(button->objectName());
        button->setToolTip(help);
        button->setAutoRaise(true);
        time->layout()->addWidget(button);
        connect(button, &QToolButton::clicked, this, signal, Qt::QueuedConnection);
        return button;
    };
    workbench_ = addButton("Whole workbench", "Show all plots and parameters", &Stage::workbenchWanted);
    workbench_->setAutoRaise(false);
    if (audience == Audience::Class) {
        buttonsWithoutLesson_ = {
            addButton("Lessons", "Bring in a lesson (Ctrl+L)", &Stage::lessonsWanted),
            addButton("Choose…", "Choose the plots and the sliders (Shift+F11)", &Stage::choiceWanted)};
        addButton("×", "Stop presenting (Esc)", &Stage::leaveWanted);
    }
    connect(&lessons, &LessonPanel::stepChanged, this, &Stage::refresh, Qt::QueuedConnection);
    auto* const column = new QVBoxLayout(this);
    column->addWidget(time);
    connect(&document, &Document::changed, this, &Stage::refresh);
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Everything) {
            refresh();
        }
    });
    refresh();
}

Stage::Contents Stage::wanted() const {
    const Scenario& scenario = document_.scenario();
    const PresentationChoice choice =
        presentationChoiceOf(state_.view(), lessons_.showsOwnPlots() ? std::set<std::string>() : usualSliders_);
    Contents contents{.sketchedPlot = lessons_.sketchedPlot(),
                      .sources = scenario.sources.size(),
                      .geometry = scenario.domain.geometry,
                      .widerThanTall = scenario.length() > scenario.height(),
                      .besideLesson = !lessons_.isHidden()};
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

Stage::Shape Stage::shapeOf(const PlotChoice& plot) const {
    if (plot.kind == PlotKind::Scene) {
        const bool wide = !info(contents_.geometry).isLine() && contents_.widerThanTall;
        return contents_.geometry == Geometry::Slab ? Shape::Strip : wide ? Shape::WidePicture : Shape::SquarePicture;
    }
    if (plot.kind == PlotKind::Cut || plot.kind == PlotKind::Bubble || plot.kind == PlotKind::Plane ||
        plot.kind == PlotKind::IonisationTime) {
        return Shape::SquarePicture;
    }
    return plot.kind == PlotKind::QuasarSpectrum || plot.kind == PlotKind::LymanAlpha ? Shape::Spectrum : Shape::Graph;
}

/// Returns whether the plots go above each other. They do if one needs the width or if they are curves with one bottom
/// axis, unless one is a square picture.
bool Stage::stacksPlots() const {
    const auto has = [this](Shape shape) {
        return std::ranges::any_of(contents_.plots, [&](const PlotChoice& plot) { return shapeOf(plot) == shape; });
    };
    const Along along = info(contents_.plots.front().kind).along;
    const auto sharesAxis = [along](const PlotChoice& plot) {
        return plot.kind != PlotKind::Map && along != Along::Other && info(plot.kind).along == along;
    };
    return !has(Shape::SquarePicture) && (has(Shape::Strip) || has(Shape::WidePicture) || has(Shape::Spectrum) ||
                                          std::ranges::all_of(contents_.plots, sharesAxis));
}

/// Returns the share of the room that a plot gets beside a graph, which gets 10.
int Stage::stretchOf(const PlotChoice& plot) const {
    switch (shapeOf(plot)) {
    case Shape::Strip:
        return 6;
    case Shape::WidePicture:
        return 14;
    case Shape::SquarePicture:
        return plot.kind == PlotKind::Scene || plot.kind == PlotKind::Cut
                   ? 9
                   : 14; // The others have axes and a colour bar.
    case Shape::Spectrum:
    case Shape::Graph:
        break;
    }
    return 10;
}

/// Keeps two plots that stand side by side from becoming much taller than they are wide.
void Stage::limitHeightOfPlots() {
    const bool paired = contents_.plots.size() > 1 && !stacksPlots();
    plots_->setMaximumHeight(paired ? width() / 2 + 4 * state_.style().line() : QWIDGETSIZE_MAX);
}

void Stage::refresh() {
    if (const Contents next = wanted(); std::exchange(contents_, next) == next) {
        return;
    }
    if (body_ != nullptr) {
        body_->hide();
        body_->deleteLater(); // One of its controls may be the caller.
    }
    workbench_->setVisible(contents_.besideLesson);
    for (QToolButton* const button : buttonsWithoutLesson_) {
        button->setVisible(!contents_.besideLesson);
    }
    const PlotChoice& first = contents_.plots.front();
    const bool slidersBeside = contents_.plots.size() == 1 && first.kind == PlotKind::Scene &&
                               shapeOf(first) != Shape::Strip && !contents_.besideLesson;
    body_ = new QWidget;
    plots_ = new QWidget;
    auto* const whole = new QBoxLayout(slidersBeside ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, body_);
    auto* const plots = new QBoxLayout(stacksPlots() ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, plots_);
    whole->setContentsMargins({});
    plots->setContentsMargins({});
    whole->addStretch();
    whole->addWidget(plots_, 1);
    for (const PlotChoice& plot : contents_.plots) {
        plots->addWidget(newPlot(plot), stretchOf(plot));
    }
    limitHeightOfPlots();
    if (!contents_.sliders.empty()) {
        whole->addWidget(newSliders(slidersBeside ? 1 : contents_.besideLesson ? 2 : 3));
    }
    whole->addStretch();
    static_cast<QVBoxLayout*>(layout())->insertWidget(0, body_, 1);
}

QWidget* Stage::newPlot(const PlotChoice& plot) const {
    Plot* made = nullptr;
    if (nameOf(plot) == contents_.sketchedPlot) {
        made = lessons_.newLargeSketchPad();
    } else if (plot.kind == PlotKind::Scene && info(contents_.geometry).hasDepth()) {
        made = new CubeView(document_, state_);
    } else if (plot.kind == PlotKind::Cut || (plot.kind == PlotKind::Scene && !info(contents_.geometry).isLine())) {
        made = new PlaneEditor(document_, state_, plot.kind);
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

QWidget* Stage::newSliders(int columns) const {
    constexpr int mostLines = 3; // More lines of sliders beneath the plots scroll.
    auto* const page = new QWidget;
    auto* const grid = new QGridLayout(page);
    const int line = state_.style().line();
    grid->setHorizontalSpacing(3 * line / 2);
    grid->setVerticalSpacing(line / 2);
    for (const Address& address : contents_.sliders) {
        const bool ofASource = address.section() == Section::Source || address.section() == Section::Spectrum;
        auto* const row = new ParameterRow(document_, address,
                                           address.section() == Section::Clump || (ofASource && contents_.sources > 1)
                                               ? RowName::Full
                                               : RowName::Short);
        grid->addWidget(row, grid->count() / columns, grid->count() % columns, Qt::AlignTop);
        connect(&document_, &Document::changed, row, &ParameterRow::refresh);
        connect(&document_, &Document::gestureEnded, row, &ParameterRow::refresh);
        row->refresh();
    }
    for (int column = 0; column < columns; ++column) {
        grid->setColumnStretch(column, 1);
    }
    const int lines = grid->rowCount();
    if (columns > 1 && lines <= mostLines) {
        return page;
    }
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
        scroller->setFixedHeight(page->sizeHint().height() * mostLines / lines + line / 2);
    }
    return scroller;
}

} // namespace ionfront
