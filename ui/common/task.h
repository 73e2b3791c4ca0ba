#pragma once

#include "core/base/job_control.h"

#include <QFutureWatcher>

#include <atomic>

namespace ionfront {

/// Runs one job at a time on a worker. Starting another, or destroying the task, stops the last without waiting for
/// it, so a job must hold its data by value.
class Task : public QObject {
    Q_OBJECT

public:
    /// A job returns its continuation, which runs on the GUI thread unless the job was stopped.
    using Continuation = std::function<void()>;

    explicit Task(QObject* parent = nullptr);
    ~Task() override;

    void start(const std::function<Continuation(const JobControl&)>& job);

    /// Stops the job. Returns false, and lets the job finish, if it has begun to replace files.
    bool cancel();
    [[nodiscard]] bool running() const { return running_; }

signals:
    void progressed(int percent);
    void failed(const QString& cause); ///< The job has thrown an exception.

private:
    QFutureWatcher<Continuation> watcher_;
    enum class Phase : std::uint8_t { Working, Committing, Cancelled };

    std::stop_source stop_;
    std::shared_ptr<std::atomic<Phase>> phase_ = std::make_shared<std::atomic<Phase>>();
    bool running_ = false;
};

} // namespace ionfront
