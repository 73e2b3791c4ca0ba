#pragma once

#include "ui/common/task.h"
#include "ui/workbench/document.h"
#include "ui/workbench/runner.h"
#include "ui/workbench/setup.h"
#include "ui/workbench/view_state.h"

namespace ionfront {

/// Changes the scenario, the view and the pinned run together, as examples and lessons do.
class Workbench : public QObject {
    Q_OBJECT

public:
    /// The document holds the set-up's scenario already.
    Workbench(Document& document, Runner& runner, ViewState& state, const Setup& setup);

    [[nodiscard]] const std::optional<Scenario>& pinned() const { return pinned_; }
    [[nodiscard]] Setup setup() const { return {document_.scenario(), state_.view(), pinned_}; }

    /// Returns whether closing would lose work: edits, a pinned run that nothing else holds, or the view of a file.
    [[nodiscard]] bool isModified() const;
    void markSaved(const Setup& setup, const QString& path);

    /// Pins the run on screen if it is of this scenario, and else solves the scenario on a worker.
    void pin(const std::optional<Scenario>& scenario);

    /// Keeps a run that was pinned before a file was opened, so that one click compares the two. It is not saved, and
    /// is dropped when a run is pinned or another scenario is opened.
    void offerFormerPin(const std::optional<Scenario>& scenario);
    [[nodiscard]] std::optional<Scenario> formerPin() const { return formerPin_; }

    /// Opens a set-up, with a new undo history.
    void open(const Setup& setup, const QString& path);

    /// Opens a set-up as unsaved changes to a file.
    void restore(const Setup& setup, const QString& path);

    /// Changes the scenario, the view and the pinned run as one undo step.
    void moveTo(const Setup& setup, const QString& label);

signals:
    void pinChanged();
    void movedTo(const ionfront::Setup& setup);
    void message(const QString& text);

private:
    class ViewStep;

    [[nodiscard]] bool pinMustWaitForRunner() const;
    void solvePinned();

    Document& document_;
    Runner& runner_;
    ViewState& state_;
    std::optional<Scenario> pinned_;
    std::optional<Scenario> formerPin_;
    View savedView_;
    std::optional<Scenario> savedPin_;
    Task pinning_;
};

} // namespace ionfront
