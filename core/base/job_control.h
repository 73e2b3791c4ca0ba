#pragma once

#include <functional>
#include <stop_token>

namespace ionfront {

/// Lets a long job be stopped and report its progress.
struct JobControl {
    std::stop_token stop;
    std::function<void(double share)> progress = [](double) {};

    /// Prevents the job from being cancelled from now on. Returns false if it has been cancelled already.
    std::function<bool()> refuseCancel = [] { return true; };

    /// Returns whether the job may replace its files. Call it just before replacing the first, so that a cancelled job
    /// changes none.
    [[nodiscard]] bool mayCommit() const { return !stop.stop_requested() && refuseCancel(); }
};

} // namespace ionfront
