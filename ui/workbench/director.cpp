#include "ui/workbench/director.h"

#include "core/analysis/picture_job.h"
#include "core/editing/differences.h"

namespace ionfront {

class Director::ViewStep : public QUndoCommand {
public:
    ViewStep(Director& director, Stage stage) : director_(director), stage_(std::move(stage)) {}

    void undo() override { redo(); }

    /// Changes places with what is shown.
    void redo() override {
        const Stage next = std::exchange(stage_, director_.stage());
        director_.state_.setView(next.view);
        director_.pin(next.pinned);
    }

private:
    Director& director_;
    Stage stage_;
};

Director::Director(Document& document, ViewState& state) : document_(document), state_(state) {
    connect(&state, &ViewState::viewChanged, this, &Director::keepPinnedGroups);
    connect(&pinning_, &Task::failed, this, [this](const QString& cause) {
        pin(std::nullopt);
        emit message("The run was not pinned: " + cause);
    });
}

void Director::pin(const std::optional<Scenario>& scenario) {
    if (std::exchange(pinned_, scenario) == scenario) {
        return;
    }
    const Picture& shown = state_.scene().run;
    const bool isShown = scenario && shown.complete() && !shown.isPreview() && samePhysics(shown.scenario(), *scenario);
    state_.pin(isShown ? std::optional(shown) : std::nullopt);
    keepPinnedGroups();
    emit pinChanged();
}

void Director::keepPinnedGroups() {
    const std::vector<int> groups = groupsOf(state_.view());
    const std::optional<Picture>& picture = state_.scene().pinned;
    if (!pinned_ || (picture && picture->keeps(groups))) {
        pinning_.cancel();
        return;
    }
    pinning_.start([this, request = PictureRequest{*pinned_, groups}](const JobControl& control) {
        return [this, solved = solvedPicture(request, control.stop)] { state_.pin(solved); };
    });
}

void Director::open(const Stage& stage, const QString& path) {
    state_.setView(stage.view);
    document_.reset(stage.scenario, path);
    pin(stage.pinned);
}

void Director::moveTo(const Stage& stage, const QString& label) {
    document_.endGesture();
    document_.undoStack().beginMacro(label);
    if (stage.opened) {
        document_.visit(label, *stage.opened);
    }
    document_.edit(label, stage.scenario);
    document_.undoStack().push(new ViewStep(*this, stage));
    document_.undoStack().endMacro();
}

} // namespace ionfront
