#pragma once

#include "core/editing/differences.h"
#include "ui/workbench/runner.h"
#include "ui/workbench/workbench.h"

namespace ionfront {

/// Returns a run as it was when it had been solved up to this share of its time.
SampledRun partOf(const SampledRun& run, double until);

/// Decides when the document is solved, and how much of the results the plots show. Run moves the time cursor at a
/// steady pace, and the results appear as it passes; it waits for a solve that is slower.
class RunControl : public QObject {
    Q_OBJECT

public:
    RunControl(Document& document, Runner& runner, ViewState& state, const Workbench& workbench);

    /// Returns whether the results are of the document as it stands. A title or notes change no result.
    [[nodiscard]] bool upToDate() const;
    [[nodiscard]] bool running() const { return ticks_.isActive(); }

    /// Lets time run: from the cursor if a run was stopped or the user has put it there, and else from t = 0.
    void run();
    void stop();
    void toggle() { running() ? stop() : run(); }

    /// Sets whether every edit is solved at once.
    void setLive(bool live);

    /// Sets how long the cursor takes to cross the whole run.
    void setPace(std::chrono::milliseconds pace) { pace_ = pace; }

signals:
    void changed();

private:
    [[nodiscard]] RunRequest request() const;
    void solveIfLive();
    void followEdit();
    void followCursor();
    void followLink(const Setup& setup);
    void keepChosenGroups();
    void tick();
    void moveCursor(double share);
    void showResults();
    void showStaleness();

    Document& document_;
    Runner& runner_;
    ViewState& state_;
    bool live_ = true;
    std::chrono::milliseconds pace_{6000};
    QTimer ticks_;
    QElapsedTimer sinceTick_;

    /// Both times are shares of the run.
    double cursor_;
    std::optional<double> shownUntil_; ///< Without a value, all results are shown.

    bool resumesAtCursor_ = false;
    bool refitDue_ = true; ///< It stays set until a new scenario's first whole run has set the ranges.
    ScenarioKind kind_;
};

} // namespace ionfront
