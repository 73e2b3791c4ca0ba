#include "ui/common/background.h"

#include <QEventLoop>
#include <QMessageBox>
#include <QProgressBar>
#include <QProgressDialog>
#include <QTimer>

namespace ionfront {

bool runInBackground(QWidget* window, const QString& activity,
                     const std::function<Task::Continuation(const JobControl&)>& job) {
    QEventLoop loop;
    Task task;
    Task::Continuation continuation;
    std::optional<QString> failure;
    QObject::connect(&task, &Task::failed, &loop, [&](const QString& cause) {
        failure = cause;
        loop.quit();
    });
    task.start([&loop, &continuation, job](const JobControl& control) {
        return [&loop, &continuation, result = job(control)] {
            continuation = result;
            loop.quit();
        };
    });
    QTimer patience;
    patience.setSingleShot(true);
    patience.callOnTimeout(&loop, &QEventLoop::quit);
    patience.start(500);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    patience.stop();
    if (task.running()) {
        QProgressDialog progress(activity + "…", "Cancel", 0, 0, window);
        progress.setWindowTitle("Ionfront");
        progress.setWindowModality(Qt::WindowModal);
        QObject::connect(&progress, &QProgressDialog::canceled, &loop, [&] {
            if (task.cancel()) {
                loop.quit();
            }
        });
        // A modal dialog's setValue() handles events, so the bar is moved directly.
        auto* const bar = progress.findChild<QProgressBar*>();
        QObject::connect(&task, &Task::progressed, bar, [bar](int percent) {
            bar->setMaximum(100);
            bar->setValue(percent);
        });
        progress.show();
        loop.exec();
    }
    if (failure) {
        showFailure(window, activity + " failed", *failure);
    } else if (continuation) {
        continuation();
    }
    return static_cast<bool>(continuation);
}

void showFailure(QWidget* window, const QString& title, const QString& cause) {
    QMessageBox box(QMessageBox::Warning, title, cause, QMessageBox::Ok, window);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace ionfront
