#pragma once

#include "core/analysis/picture_job.h"
#include "ui/workbench/preview_planner.h"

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

    /// Solves at once; a heavy scenario first coarsely, and in full once no newer one has come for a moment.
    void solve(const PictureRequest& request);

    /// Clears the picture, and fills it in no faster than over the given time.
    void sweep(const PictureRequest& request, std::chrono::milliseconds pace);

    void stop();

    [[nodiscard]] const Picture& picture() const { return picture_; }

    /// The last whole picture, for as long as the new one is not.
    [[nodiscard]] const std::optional<Picture>& beneath() const { return beneath_; }

    [[nodiscard]] RunState state() const { return state_; }
    [[nodiscard]] bool busy() const { return state_ == RunState::Solving || state_ == RunState::Sweeping; }
    [[nodiscard]] double solveSeconds() const { return job_.seconds; }
    [[nodiscard]] const QString& failure() const { return job_.failure; }

signals:
    void pictureChanged();
    void findingsChanged(); ///< and nothing else in the picture
    void stateChanged();

private:
    struct Job {
        PictureRequest request;
        std::chrono::milliseconds pace{0};
        bool quick = false; ///< so that it is worth waiting for
        std::stop_source stop;
        std::optional<Picture> picture;
        double seconds = 0;
        QString failure;
    };

    void start(Job job, RunState state);
    void startWaiting();
    void refine();
    void receive(const Picture& picture, double seconds);
    void fail(const QString& cause);
    void reveal();
    void setState(RunState state);

    Picture picture_;
    std::optional<Picture> beneath_;
    RunState state_ = RunState::Stopped;
    Job job_;
    int jobNumber_ = 0;
    QElapsedTimer jobAge_;
    std::optional<PictureRequest> waiting_;
    PreviewPlanner planner_;
    QTimer graceTimer_;
    QTimer restTimer_;
    QTimer paceTimer_;
    QThreadPool pool_;
};

} // namespace ionfront
