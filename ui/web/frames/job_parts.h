#pragma once

#include "core/base/job_control.h"
#include "core/physics/interval.h"

#include <stdexcept>

namespace ionfront {

/// Returns the control of a part of a job, whose own progress fills this stretch of the whole.
inline JobControl partOfJob(const JobControl& whole, Interval stretch) {
    return {whole.stop, [progress = whole.progress, stretch](double share) { progress(stretch.at(share)); },
            whole.refuseCancel};
}

/// Returns the control of one of several equal parts of a job.
inline JobControl partOfJob(const JobControl& whole, std::size_t index, std::size_t count) {
    const auto first = static_cast<double>(index);
    return partOfJob(whole, Interval{first, first + 1}.scaled(1 / static_cast<double>(count)));
}

/// Reports a job's progress, and throws if it has been stopped.
inline void reportOrStop(const JobControl& control, double share) {
    control.progress(share);
    if (control.stop.stop_requested()) {
        throw std::runtime_error("stopped");
    }
}

} // namespace ionfront
