#pragma once

#include <QWidget>

#include <functional>

namespace ionfront {

/// Runs a job on a worker while the window goes on painting, but takes no input. If the job throws, shows its message
/// under the title and returns false.
bool runInBackground(QWidget* window, const QString& failureTitle, const std::function<void()>& job);

} // namespace ionfront
