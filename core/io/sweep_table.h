#pragma once

#include "core/analysis/job_control.h"
#include "core/analysis/sweep.h"
#include "core/io/reports.h"

namespace ionfront {

struct SweepTable {
    struct Outcome {
        std::optional<RunReport> report;
        std::string failure;
    };

    Scenario scenario;
    Sweep sweep;
    std::vector<Outcome> outcomes; ///< by value

    /// On all cores. Once stopped, the outcomes are incomplete.
    static SweepTable solve(const Scenario& scenario, const Sweep& sweep, const JobControl& control);

    /// The swept key in its bare unit, the results, and why a run failed.
    [[nodiscard]] std::string csvText() const;
};

} // namespace ionfront
