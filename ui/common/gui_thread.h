#pragma once

#include <functional>
#include <stop_token>

namespace ionfront {

/// Runs a job on the GUI thread, from any thread, and waits for it. Throws if it is stopped first; the job then never
/// starts, so it may refer to the caller's variables.
void runOnGuiThread(const std::function<void()>& job, const std::stop_token& stop);

} // namespace ionfront
