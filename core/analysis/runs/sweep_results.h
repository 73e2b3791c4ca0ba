#pragma once

#include "core/analysis/runs/run_report.h"
#include "core/analysis/runs/sweep.h"
#include "core/base/job_control.h"

namespace ionfront {

/// Holds a report for each run of a sweep.
struct SweepResults {
    struct Outcome {
        std::optional<RunReport> report;
        std::string failure;
    };

    Scenario scenario;
    Sweep sweep;
    std::vector<Outcome> outcomes; ///< There is one for each run.

    /// Returns a text that says how many runs have notices and quotes the first. It is empty if none has any.
    [[nodiscard]] std::string noticesText() const;
};

/// Solves the runs of a sweep in parallel. If it is stopped, the outcomes are incomplete.
SweepResults solveSweep(const Scenario& scenario, const Sweep& sweep, const JobControl& control);

} // namespace ionfront
