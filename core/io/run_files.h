#pragma once

#include "core/scenario/scenario.h"

#include <QString>

#include <functional>
#include <stop_token>

namespace ionfront {

struct RunOptions {
    std::vector<double> times; ///< in seconds: fields.csv keeps the step nearest each. None means all.
    std::stop_token stop;
    std::function<void(double share)> progress;
};

struct RunReport {
    double budgetError = 0;
    double solveSeconds = 0;
    double neutralColumn = 0;    ///< at the end
    std::optional<double> front; ///< at the end
};

/// Reads "1,2,4" (in Myr) or "500 kyr, 2 Myr". Throws InputError, also for a time outside the run.
std::vector<double> parseTimes(std::string_view text, const Scenario& scenario);

double estimatedFieldsBytes(const Scenario& scenario, const RunOptions& options);

/// Solves, and streams fields.csv, history.csv, summary.json and scenario.toml into the directory. Once stopped it
/// returns nothing and leaves the old files whole. Throws WriteError or SolverError.
std::optional<RunReport> writeRun(const Scenario& scenario, const QString& directory, const RunOptions& options);

} // namespace ionfront
