#pragma once

#include "core/analysis/runs/solve_sampled.h"
#include "ui/workbench/preview_planner.h"

#include <QElapsedTimer>
#include <QObject>
#include <QThreadPool>
#include <QTimer>

namespace ionfront {

enum class RunState : std::uint8_t { Solving, Finished, Stopped, Failed };

/// Solves on a worker thread and keeps the results. Jobs are numbered, and the newest wins.
class Runner : public QObject {
    Q_OBJECT

public:
    explicit Runner(QObject* parent = nullptr);
    ~Runner() override;

    /// Starts a solve. A heavy scenario is solved coarsely first, and in full once no newer one has come for a moment.
    void solve(const RunRequest& request);

    /// Clears the results, and solves with no preview.
    void solveInFull(const RunRequest& request);

    /// Stops the solve. On the full grid the worker waits where it is, so that resume() loses nothing.
    void stop();

    /// Frees the memory of a stopped job, which then cannot be resumed.
    void releaseWorker();

    /// Carries on with a stopped solve. Returns false if there is none.
    bool resume();

    [[nodiscard]] const SampledRun& solution() const { return solution_; }

    /// Returns the last complete run, until the new one is complete.
    [[nodiscard]] const std::optional<SampledRun>& previous() const { return previous_; }

    [[nodiscard]] RunState state() const { return state_; }
    [[nodiscard]] bool busy() const { return state_ == RunState::Solving; }
    [[nodiscard]] std::optional<double> solveSeconds() const {
        return job_.interrupted ? std::nullopt : std::optional(job_.seconds);
    }
    [[nodiscard]] const QString& failure() const { return job_.failure; }

signals:
    void solutionChanged();
    void measurementsChanged(); ///< Only the delays and the notices have come in.
    void stateChanged();

private:
    class Gate;

    struct Job {
        RunRequest request;
        bool quick = false; ///< A newer edit lets a quick job finish first.
        std::stop_source stop;
        std::shared_ptr<Gate> gate;
        std::optional<SampledRun> solution;
        double seconds = 0;
        bool interrupted = false; ///< The time of a job that was stopped says nothing of its cost.
        QString failure;
    };

    void start(Job job);
    void startWaiting();
    void refine();
    void receive(const SampledRun& solution, double seconds);
    void fail(const QString& cause);
    void publishSolution();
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
    QThreadPool pool_;
};

} // namespace ionfront
