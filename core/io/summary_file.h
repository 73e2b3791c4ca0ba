#pragma once

#include "core/analysis/runs/results.h"

namespace ionfront {

/// Returns the text of summary.json.
std::string summaryText(const Scenario& scenario, const RunReport& report);

} // namespace ionfront
