#pragma once

#include "core/analysis/runs/sweep_results.h"

namespace ionfront {

/// A row for each run: the swept key in its bare unit, the results, and why the run failed.
std::string sweepCsv(const SweepResults& results);

} // namespace ionfront
