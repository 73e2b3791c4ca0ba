#pragma once

#include "ui/common/task.h"

#include <QWidget>

namespace ionfront {

/// Runs a job on a worker while the window goes on painting, but takes no input. One that lasts gets a progress dialog
/// that can cancel it. Returns whether its continuation has run; if it throws, its message is shown.
bool runInBackground(QWidget* window, const QString& activity,
                     const std::function<Task::Continuation(const JobControl&)>& job);

/// Shows a failure in a message box, as plain text, since it may quote a user's file.
void showFailure(QWidget* window, const QString& title, const QString& cause);

} // namespace ionfront
