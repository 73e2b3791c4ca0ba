#pragma once

#include "ui/common/task.h"
#include "ui/workbench/cue.h"
#include "ui/workbench/document.h"
#include "ui/workbench/view_state.h"

namespace ionfront {

/// Changes the scenario, the view and the pinned run together, as examples and lessons do.
class Director : public QObject {
    Q_OBJECT

public:
    Director(Document& document, ViewState& state);

    [[nodiscard]] const std::optional<Scenario>& pinned() const { return pinned_; }
    [[nodiscard]] Stage stage() const { return {document_.scenario(), state_.view(), pinned_}; }

    /// Keeps the picture on screen if that is this scenario's, and else solves for one.
    void pin(const std::optional<Scenario>& scenario);

    /// With a new undo history.
    void open(const Stage& stage, const QString& path);

    /// As one undo step.
    void moveTo(const Stage& stage, const QString& label);

signals:
    void pinChanged();
    void message(const QString& text);

private:
    class ViewStep;

    void keepPinnedGroups();

    Document& document_;
    ViewState& state_;
    std::optional<Scenario> pinned_;
    Task pinning_;
};

} // namespace ionfront
