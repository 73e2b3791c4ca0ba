#include "ui/workbench/run_control.h"

namespace ionfront {
namespace {

double shareSolved(const SampledRun& run) {
    return run.complete() ? 1 : run.thinning().timeOf(run.lastRow()) / run.scenario().duration();
}

} // namespace

SampledRun partOf(const SampledRun& run, double until) {
    const int rows = 1 + run.thinning().rowNearest(until * run.scenario().duration());
    return rows < std::ssize(run.rows) ? SampledRun{.runInfo = run.runInfo,
                                                    .rows = {run.rows.begin(), run.rows.begin() + rows},
                                                    .sampledMesh = run.sampledMesh}
                                       : run;
}

RunControl::RunControl(Document& document, Runner& runner, ViewState& state, const Workbench& workbench)
    : document_(document),
      runner_(runner),
      state_(state),
      cursor_(state.view().time),
      kind_(ScenarioKind::of(document.scenario())) {
    ticks_.setInterval(20);
    connect(&ticks_, &QTimer::timeout, this, &RunControl::tick);
    connect(&document, &Document::changed, this, &RunControl::followEdit);
    connect(&document, &Document::gestureEnded, &state, &ViewState::releaseColours);
    connect(&document, &Document::replaced, this, [this] {
        ticks_.stop();
        resumesAtCursor_ = false;
        refitDue_ = true;
        state_.refit();
        if (!live_) {
            runner_.solve(request());
        }
    });
    connect(&workbench, &Workbench::movedTo, this, &RunControl::followLink);
    connect(&state, &ViewState::viewChanged, this, &RunControl::keepChosenGroups);
    connect(&state, &ViewState::changed, this, &RunControl::followCursor);
    connect(&runner, &Runner::solutionChanged, this, &RunControl::showResults);
    connect(&runner, &Runner::measurementsChanged, this, [this] {
        if (state_.inputs().run.complete()) {
            state_.showMeasurements(runner_.solution());
        }
    });
    connect(&runner, &Runner::stateChanged, this, &RunControl::showStaleness);
    solveIfLive();
}

bool RunControl::upToDate() const {
    return samePhysics(runner_.solution().scenario(), document_.scenario());
}

RunRequest RunControl::request() const {
    return {document_.scenario(), groupsOf(state_.view())};
}

void RunControl::run() {
    if (running()) {
        return;
    }
    shownUntil_ = resumesAtCursor_ && cursor_ < 1 ? cursor_ : 0;
    moveCursor(*shownUntil_);
    sinceTick_.start();
    ticks_.start();
    const bool underWay = runner_.busy() && !runner_.solution().isPreview() && !runner_.previous();
    const bool served = upToDate() && (runner_.state() == RunState::Finished || underWay || runner_.resume());
    if (!served) {
        runner_.solveInFull(request());
    }
    showResults();
}

void RunControl::stop() {
    resumesAtCursor_ = resumesAtCursor_ || running();
    ticks_.stop();
    runner_.stop();
    emit changed();
}

void RunControl::tick() {
    const PlotInputs& inputs = state_.inputs();
    const double whole =
        inputs.shows(Overlay::Stencil) ? 250.0 * inputs.cursorStops() : static_cast<double>(pace_.count());
    const double step = whole > 0 ? static_cast<double>(sinceTick_.restart()) / whole : 1;
    const double solved = shareSolved(runner_.previous().value_or(runner_.solution()));
    const int rowBefore = inputs.cursorRow();
    shownUntil_ = std::clamp(solved, *shownUntil_, *shownUntil_ + step);
    moveCursor(std::min(*shownUntil_, solved));
    if (solved == 1 ? *shownUntil_ == 1 : !runner_.busy() && *shownUntil_ >= solved) {
        ticks_.stop();
        shownUntil_.reset();
        resumesAtCursor_ = false;
    }
    if (inputs.cursorRow() != rowBefore || !running()) {
        showResults();
    }
}

void RunControl::moveCursor(double share) {
    state_.setTime(cursor_ = share);
}

/// Stops Run when the user moves the time cursor, and shows the results up to the cursor if they were held back.
void RunControl::followCursor() {
    if (std::exchange(cursor_, state_.view().time) == state_.view().time) {
        return;
    }
    ticks_.stop();
    resumesAtCursor_ = true;
    if (shownUntil_ && *shownUntil_ < cursor_) {
        shownUntil_ = cursor_;
        showResults();
    }
    emit changed();
}

void RunControl::followEdit() {
    if (std::exchange(kind_, ScenarioKind::of(document_.scenario())) != ScenarioKind::of(document_.scenario())) {
        refitDue_ = true;
    }
    if (!running() && std::exchange(shownUntil_, std::nullopt)) {
        showResults();
    }
    solveIfLive();
    showStaleness();
}

void RunControl::followLink(const Setup& setup) {
    ticks_.stop();
    resumesAtCursor_ = setup.stopped;
    shownUntil_ = setup.stopped ? std::optional(cursor_) : std::nullopt;
    if (!live_ && !upToDate()) {
        runner_.solve(request());
    }
    showResults();
}

void RunControl::setLive(bool live) {
    live_ = live;
    solveIfLive();
    showStaleness();
}

void RunControl::solveIfLive() {
    if (live_ && (runner_.state() != RunState::Finished || !upToDate())) {
        runner_.solve(request());
    }
}

void RunControl::keepChosenGroups() {
    if (!runner_.solution().keeps(groupsOf(state_.view()))) {
        runner_.solve(live_ ? request() : RunRequest{runner_.solution().scenario(), groupsOf(state_.view())});
    }
}

void RunControl::showResults() {
    const double until = state_.inputs().shows(Overlay::Stencil) ? 1 : shownUntil_.value_or(1);
    const std::optional<SampledRun>& previous = runner_.previous();
    state_.show(partOf(runner_.solution(), until), previous ? std::optional(partOf(*previous, until)) : std::nullopt,
                document_.inGesture() && !refitDue_);
    if (refitDue_) {
        refitDue_ = !upToDate() || !runner_.solution().complete();
        state_.refit();
    }
    showStaleness();
}

void RunControl::showStaleness() {
    state_.setOutOfDate(!live_ && !upToDate());
    emit changed();
}

} // namespace ionfront
