#include "ui/window/background.h"

#include <QEventLoop>
#include <QFutureWatcher>
#include <QMessageBox>
#include <QtConcurrentRun>

namespace ionfront {

bool runInBackground(QWidget* window, const QString& failureTitle, const std::function<void()>& job) {
    QEventLoop loop;
    QFutureWatcher<std::optional<QString>> watcher;
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
    watcher.setFuture(QtConcurrent::run([&job]() -> std::optional<QString> {
        try {
            job();
            return std::nullopt;
        } catch (const std::exception& error) {
            return error.what();
        }
    }));
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    const std::optional<QString> failure = watcher.result();
    if (failure) {
        QMessageBox box(QMessageBox::Warning, failureTitle, *failure, QMessageBox::Ok, window);
        box.setTextFormat(Qt::PlainText); // it may quote the user's file
        box.exec();
    }
    return !failure;
}

} // namespace ionfront
