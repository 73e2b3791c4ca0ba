#pragma once

#include "ui/document/picture.h"
#include "ui/document/solve_job.h"

#include <QElapsedTimer>
#include <QObject>
#include <QThreadPool>
#include <QTimer>

namespace ionfront {

enum class RunState : std::uint8_t { Solving, Sweeping, Finished, Stopped, Failed };

/// Solves on a worker thread and keeps the picture. Jobs are numbered, and the newest wins.
class Runner : public QObject {
    Q_OBJECT

public:
    explicit Runner(QObject* parent = nullptr);
    ~Runner() override;

    /// Solves at once. The old picture stays until new rows replace it.
    void solve(const Scenario& scenario);

    /// Clears the picture, and fills it in no faster than over the given time.
    void sweep(const Scenario& scenario, std::chrono::milliseconds pace);

    void stop();

    [[nodiscard]] const Picture& picture() const { return picture_; }
    [[nodiscard]] RunState state() const { return state_; }
    [[nodiscard]] bool busy() const { return state_ == RunState::Solving || state_ == RunState::Sweeping; }
    [[nodiscard]] const Outcome& outcome() const { return job_.outcome.value(); } ///< once finished or failed

signals:
    void pictureChanged();
    void stateChanged();

private:
    struct Job {
        Scenario scenario;
        std::chrono::milliseconds pace{0};
        std::stop_source stop;
        std::vector<float> density;
        Rows rows;
        std::optional<Outcome> outcome;
        bool shown = false;
    };

    void start(const Scenario& scenario, RunState state, std::chrono::milliseconds pace);
    void startWaiting();
    void receive(int number, const Delivery& delivery);
    void reveal();
    void setState(RunState state);

    Picture picture_;
    RunState state_ = RunState::Stopped;
    Job job_;
    int jobNumber_ = 0;
    QElapsedTimer jobAge_;
    std::optional<Scenario> waiting_;
    QTimer graceTimer_;
    QTimer paceTimer_;
    QThreadPool pool_;
};

} // namespace ionfront
