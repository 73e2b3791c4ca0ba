#pragma once

#include "ui/workbench/document.h"
#include "ui/workbench/runner.h"
#include "ui/workbench/view_state.h"

class QCheckBox;
class QComboBox;
class QMenu;
class QToolBar;

namespace ionfront {

/// Run, Stop, Live and Pace: decides when the document is solved.
class RunControls : public QObject {
    Q_OBJECT

public:
    RunControls(Document& document, Runner& runner, const ViewState& state, QToolBar& toolBar, QMenu& menu);

    /// Whether the results are of the document as it stands. A title or notes change no result.
    [[nodiscard]] bool upToDate() const;

    void solveIfLive();

private:
    [[nodiscard]] RunRequest request() const;
    void keepChosenGroups();

    Document& document_;
    Runner& runner_;
    const ViewState& state_;
    QCheckBox* live_;
    QComboBox* pace_;
};

} // namespace ionfront
