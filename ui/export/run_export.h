#pragma once

#include "core/base/job_control.h"
#include "core/io/run_files.h"

namespace ionfront {

/// Solves, and streams the run's files into the directory. Once stopped it returns nothing and leaves the old files
/// whole. If the directory is a pipe or a device, that gets fields.csv, and the other files are dropped. Throws
/// WriteError or SolverError.
std::optional<RunReport> exportRun(const Scenario& scenario, const QString& directory, const RunOptions& options,
                                   const JobControl& control = {});

} // namespace ionfront
