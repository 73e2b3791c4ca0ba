#pragma once

#include "core/io/sweep_table.h"
#include "ui/charts/chart.h"

namespace ionfront {

struct SweepResult {
    QString title;
    Measure measure;
    std::function<std::optional<double>(const RunReport&)> of;
};

std::vector<SweepResult> sweepResults(const Scenario& scenario);

/// The first curve has a point for each value, also where the result is missing.
Chart sweepChart(const SweepTable& table, const SweepResult& result);

} // namespace ionfront
