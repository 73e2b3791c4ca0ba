#pragma once

#include <functional>
#include <stop_token>

namespace ionfront {

/// How a long job is stopped, and says how far it is.
struct JobControl {
    std::stop_token stop;
    std::function<void(double share)> progress = [](double) {};

    /// Makes the job one that can no longer be cancelled; false if it already has been.
    std::function<bool()> refuseCancel = [] { return true; };

    /// To be asked just before a file is replaced, so that a cancelled job has changed none.
    [[nodiscard]] bool mayCommit() const { return !stop.stop_requested() && refuseCancel(); }
};

} // namespace ionfront
