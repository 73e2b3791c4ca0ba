#include "ui/document/document.h"

#include "core/scenario/input_error.h"
#include "core/scenario/validation.h"

namespace ionfront {

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& label, Scenario before, Scenario after)
        : QUndoCommand(label), document_(document), before_(std::move(before)), after_(std::move(after)) {}

    void undo() override { apply(before_); }
    void redo() override { apply(after_); }

private:
    void apply(const Scenario& scenario) {
        if (document_.inGesture()) { // undo with the mouse still down: the drag goes on from here
            document_.gestureStart_ = scenario;
        }
        document_.show(scenario);
    }

    Document& document_;
    Scenario before_;
    Scenario after_;
};

void Document::reset(const Scenario& scenario, const QString& path) {
    gestureStart_.reset();
    scenario_ = saved_ = scenario;
    path_ = path;
    undoStack_.clear();
    emit replaced();
    emit changed();
}

void Document::markSaved(const Scenario& scenario, const QString& path) {
    saved_ = scenario;
    path_ = path;
    emit saved();
}

std::optional<QString> Document::edit(const QString& label, const Scenario& next) {
    try {
        validate(next);
    } catch (const InputError& error) {
        emit refused(error.what());
        return error.what();
    }
    if (inGesture()) {
        gestureLabel_ = label;
        show(next);
    } else if (next != scenario_) {
        undoStack_.push(new Step(*this, label, scenario_, next));
    }
    return std::nullopt;
}

void Document::beginGesture() {
    endGesture();
    gestureStart_ = scenario_;
}

void Document::endGesture() {
    if (const std::optional<Scenario> start = std::exchange(gestureStart_, std::nullopt)) {
        if (*start != scenario_) {
            undoStack_.push(new Step(*this, gestureLabel_, *start, scenario_));
        }
        emit gestureEnded();
    }
}

void Document::show(const Scenario& scenario) {
    if (scenario != scenario_) {
        scenario_ = scenario;
        emit changed();
    }
}

} // namespace ionfront
