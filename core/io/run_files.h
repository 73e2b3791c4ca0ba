#pragma once

#include "core/analysis/job_control.h"
#include "core/io/fields_table.h"
#include "core/io/reports.h"

#include <QString>

namespace ionfront {

struct RunOptions {
    std::vector<double> times; ///< in seconds: fields.csv keeps the step nearest each. None means all.
    FieldColumns columns = FieldColumns::Standard;
};

/// Reads "1,2,4" (in Myr) or "500 kyr, 2 Myr". Throws InputError, also for a time outside the run.
std::vector<double> parseTimes(std::string_view text, const Scenario& scenario);

/// Above this size the user is told before the writing starts.
inline constexpr double hugeRunBytes = 5e8;

double estimatedRunBytes(const Scenario& scenario, const RunOptions& options);

/// Solves, and streams fields.csv, history.csv, summary.json and scenario.toml into the directory. Once stopped it
/// returns nothing and leaves the old files whole. Throws WriteError or SolverError.
std::optional<RunReport> writeRun(const Scenario& scenario, const QString& directory, const RunOptions& options,
                                  const JobControl& control = {});

} // namespace ionfront
