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
    running_ = true;
    watcher_.setFuture(QtConcurrent::run([this, job, stop = stop_.get_token()](QPromise<Continuation>& promise) {
        // It does not count against the pool's limit, or a save could wait for a long solve and a sweep.
        QThreadPool::globalInstance()->releaseThread();
        const auto counted = qScopeGuard([] { QThreadPool::globalInstance()->reserveThread(); });
        promise.setProgressRange(0, 100);
        try {
            const auto progress = [&promise](double share) { promise.setProgressValue(static_cast<int>(100 * share)); };
            promise.addResult(stop.stop_requested() ? Continuation() : job({stop, progress}));
        } catch (const std::exception& error) {
            promise.addResult(Continuation([this, cause = QString(error.what())] { emit failed(cause); }));
        }
    }));
}

void Task::cancel() {
    stop_.request_stop();
    running_ = false;
}

} // namespace ionfront
