#include "ui/workbench/workbench.h"

#include "core/analysis/runs/solve_sampled.h"
#include "core/editing/differences.h"
#include "core/parameters/validation.h"
#include "ui/charts/plots/view_entries.h"

namespace ionfront {

class Workbench::ViewStep : public QUndoCommand {
public:
    ViewStep(Workbench& workbench, Setup setup) : workbench_(workbench), setup_(std::move(setup)) {}

    void undo() override { redo(); }

    /// Swaps the stored view and pinned run with the present ones, so undo and redo are the same.
    void redo() override {
        const Setup next = std::exchange(setup_, workbench_.setup());
        workbench_.state_.setView(next.view);
        workbench_.pin(next.pinned);
    }

private:
    Workbench& workbench_;
    Setup setup_;
};

Workbench::Workbench(Document& document, Runner& runner, ViewState& state, const Setup& setup)
    : document_(document), runner_(runner), state_(state), savedView_(setup.view), savedPin_(setup.pinned) {
    state.setView(setup.view);
    connect(&state, &ViewState::viewChanged, this, &Workbench::solvePinned);
    connect(&document, &Document::replaced, this, [this] { offerFormerPin(std::nullopt); });
    connect(&runner, &Runner::stateChanged, this, [this] {
        if (pinMustWaitForRunner() || !pinning_.running()) {
            solvePinned();
        }
    });
    connect(&pinning_, &Task::failed, this, [this](const QString& cause) {
        pin(std::nullopt);
        emit message("The run was not pinned: " + cause);
    });
}

bool Workbench::isModified() const {
    if (document_.path().isEmpty()) {
        return document_.isModified() || (pinned_ && pinned_ != savedPin_ && !document_.needsNoSaving(*pinned_));
    }
    View view = state_.view(); // Moving the cursors, or turning the page or the cube, is no work to save.
    view.time = savedView_.time;
    view.place = savedView_.place;
    view.page = savedView_.page;
    view.turn = savedView_.turn;
    return document_.isModified() || pinned_ != savedPin_ ||
           entriesOf(view, document_.scenario()) != entriesOf(savedView_, document_.scenario());
}

void Workbench::markSaved(const Setup& setup, const QString& path) {
    savedView_ = setup.view;
    savedPin_ = setup.pinned;
    document_.markSaved(setup.scenario, path);
}

void Workbench::pin(const std::optional<Scenario>& scenario) {
    if (std::exchange(pinned_, scenario) == scenario) {
        return;
    }
    formerPin_.reset();
    const SampledRun& shown = state_.inputs().run;
    const bool isShown = scenario && shown.complete() && !shown.isPreview() && samePhysics(shown.scenario(), *scenario);
    state_.pin(isShown ? std::optional(shown) : std::nullopt);
    solvePinned();
    emit pinChanged();
}

void Workbench::offerFormerPin(const std::optional<Scenario>& scenario) {
    if (std::exchange(formerPin_, scenario) != scenario) {
        emit pinChanged();
    }
}

/// Two large slices or volumes are not solved at once, to bound the memory. The pinned one waits.
bool Workbench::pinMustWaitForRunner() const {
    return pinned_ && shareOfMemory(*pinned_) + shareOfMemory(document_.scenario()) > 1;
}

void Workbench::solvePinned() {
    const std::vector<int> groups = groupsOf(state_.view());
    const std::optional<SampledRun>& run = state_.inputs().pinned;
    if (!pinned_ || (run && run->keeps(groups)) || (pinMustWaitForRunner() && runner_.busy())) {
        pinning_.cancel();
        return;
    }
    if (pinMustWaitForRunner()) {
        runner_.releaseWorker();
    }
    pinning_.start([this, request = RunRequest{*pinned_, groups}](const JobControl& control) {
        return [this, solved = sampledRunOf(request, control.stop)] { state_.pin(solved); };
    });
}

void Workbench::open(const Setup& setup, const QString& path) {
    savedView_ = setup.view;
    savedPin_ = setup.pinned;
    state_.setView(setup.view);
    document_.reset(setup.scenario, path);
    pin(setup.pinned);
}

void Workbench::restore(const Setup& setup, const QString& path) {
    state_.setView(setup.view);
    document_.restore(setup.scenario, path);
    pin(setup.pinned);
}

void Workbench::moveTo(const Setup& setup, const QString& label) {
    document_.endGesture();
    document_.undoStack().beginMacro(label);
    if (setup.opened) {
        document_.visit(label, *setup.opened);
    }
    document_.edit(label, setup.scenario);
    document_.undoStack().push(new ViewStep(*this, setup));
    document_.undoStack().endMacro();
    emit movedTo(setup);
}

} // namespace ionfront
