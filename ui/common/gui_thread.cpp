#include "ui/common/gui_thread.h"

#include <QCoreApplication>
#include <QThread>

#include <condition_variable>

namespace ionfront {

/// A blocking connection would never return once the GUI thread waits for the workers at the program's end.
void runOnGuiThread(const std::function<void()>& job, const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw std::runtime_error("stopped");
    }
    if (QThread::currentThread() == QCoreApplication::instance()->thread()) {
        job();
        return;
    }
    struct Handover {
        std::mutex mutex;
        std::condition_variable_any changed;
        bool over = false; ///< The job is done, or no longer wanted.
    };
    const auto handover = std::make_shared<Handover>();
    QMetaObject::invokeMethod(QCoreApplication::instance(), [handover, &job] {
        const std::scoped_lock lock(handover->mutex);
        if (!std::exchange(handover->over, true)) {
            job();
        }
        handover->changed.notify_all();
    });
    std::unique_lock lock(handover->mutex);
    if (!handover->changed.wait(lock, stop, [&handover] { return handover->over; })) {
        handover->over = true;
        throw std::runtime_error("stopped");
    }
}

} // namespace ionfront
