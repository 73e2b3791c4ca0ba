#pragma once

#include "core/analysis/solve_sampled.h"
#include "ui/workbench/preview_planner.h"

#include <QElapsedTimer>
#include <QObject>
#include <QThreadPool>
#include <QTimer>

namespace ionfront {

enum class RunState : std::uint8_t { Solving, Paced, Finished, Stopped, Failed };

/// Solves on a worker thread and keeps the results. Jobs are numbered, and the newest wins.
class Runner : public QObject {
    Q_OBJECT

public:
    explicit Runner(QObject* parent = nullptr);
    ~Runner() override;

    /// Solves at once; a heavy scenario first coarsely, and in full once no newer one has come for a moment.
    void solve(const RunRequest& request);

    /// Clears the results, and fills them in no faster than over the given time.
    void runPaced(const RunRequest& request, std::chrono::milliseconds pace);

    void stop();

    [[nodiscard]] const SampledRun& solution() const { return solution_; }

    /// The last complete run, until the new one is complete.
    [[nodiscard]] const std::optional<SampledRun>& previous() const { return previous_; }

    [[nodiscard]] RunState state() const { return state_; }
    [[nodiscard]] bool busy() const { return state_ == RunState::Solving || state_ == RunState::Paced; }
    [[nodiscard]] double solveSeconds() const { return job_.seconds; }
    [[nodiscard]] const QString& failure() const { return job_.failure; }

signals:
    void solutionChanged();
    void measurementsChanged(); ///< only the delays and the notices have come in
    void stateChanged();

private:
    struct Job {
        RunRequest request;
        std::chrono::milliseconds pace{0};
        bool quick = false; ///< a newer edit lets it finish first
        std::stop_source stop;
        std::optional<SampledRun> solution;
        double seconds = 0;
        QString failure;
    };

    void start(Job job, RunState state);
    void startWaiting();
    void refine();
    void receive(const SampledRun& solution, double seconds);
    void fail(const QString& cause);
    void reveal();
    void setState(RunState state);

    SampledRun solution_;
    std::optional<SampledRun> previous_;
    RunState state_ = RunState::Stopped;
    Job job_;
    int jobNumber_ = 0;
    QElapsedTimer jobAge_;
    std::optional<RunRequest> waiting_;
    PreviewPlanner planner_;
    QTimer graceTimer_;
    QTimer restTimer_;
    QTimer paceTimer_;
    QThreadPool pool_;
};

} // namespace ionfront
