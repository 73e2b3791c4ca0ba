#pragma once

#include "core/analysis/runs/run_report.h"
#include "core/analysis/runs/sweep.h"
#include "core/base/job_control.h"

namespace ionfront {

/// A report for each run of a sweep.
struct SweepResults {
    struct Outcome {
        std::optional<RunReport> report;
        std::string failure;
    };

    Scenario scenario;
    Sweep sweep;
    std::vector<Outcome> outcomes; ///< by run

    /// How many runs have notices, and the first of them; empty if none has.
    [[nodiscard]] std::string noticesText() const;
};

/// On all cores. Once stopped, the outcomes are incomplete.
SweepResults solveSweep(const Scenario& scenario, const Sweep& sweep, const JobControl& control);

} // namespace ionfront
