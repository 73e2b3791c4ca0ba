#include "ui/common/task.h"

#include <QScopeGuard>
#include <QtConcurrentRun>

namespace ionfront {

Task::Task(QObject* parent) : QObject(parent) {
    connect(&watcher_, &QFutureWatcherBase::progressValueChanged, this, &Task::progressed);
    connect(&watcher_, &QFutureWatcherBase::finished, this, [this] {
        if (std::exchange(running_, false)) {
            watcher_.result()();
        }
    });
}

Task::~Task() {
    cancel();
}

void Task::start(const std::function<Continuation(const JobControl&)>& job) {
    cancel();
    stop_ = {};
    phase_ = std::make_shared<std::atomic<Phase>>(Phase::Working);
    running_ = true;
    watcher_.setFuture(QtConcurrent::run([this, job, stop = stop_.get_token(),
                                          phase = phase_](QPromise<Continuation>& promise) {
        // It does not count against the pool's limit, or a save could wait for a long solve and a sweep.
        QThreadPool::globalInstance()->releaseThread();
        const auto counted = qScopeGuard([] { QThreadPool::globalInstance()->reserveThread(); });
        promise.setProgressRange(0, 100);
        try {
            const auto progress = [&promise](double share) { promise.setProgressValue(static_cast<int>(100 * share)); };
            const auto refuseCancel = [&phase] {
                Phase was = Phase::Working;
                return phase->compare_exchange_strong(was, Phase::Committing) || was == Phase::Committing;
            };
            promise.addResult(stop.stop_requested() ? Continuation() : job({stop, progress, refuseCancel}));
        } catch (const std::exception& error) {
            promise.addResult(Continuation([this, cause = QString(error.what())] { emit failed(cause); }));
        }
    }));
}

bool Task::cancel() {
    if (Phase was = Phase::Working;
        !phase_->compare_exchange_strong(was, Phase::Cancelled) && was == Phase::Committing) {
        return false;
    }
    stop_.request_stop();
    running_ = false;
    return true;
}

} // namespace ionfront
