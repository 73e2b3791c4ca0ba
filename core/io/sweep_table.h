#pragma once

#include "core/analysis/runs/sweep_results.h"

namespace ionfront {

/// Returns a sweep as CSV, with a row for each run. It holds the swept values in their default units, the results, and
/// the reason if the run failed.
std::string sweepCsv(const SweepResults& results);

} // namespace ionfront
