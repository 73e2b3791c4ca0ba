#pragma once

#include "core/analysis/runs/sweep_results.h"
#include "ui/charts/model/chart.h"

namespace ionfront {

struct SweepQuantity {
    QString title;
    AxisQuantity measure;
    std::function<std::optional<double>(const RunReport&)> of;
};

std::vector<SweepQuantity> sweepQuantities(const Scenario& scenario);

/// The first curve has a point for each run, also where the result is missing. Two parameters make a map.
Chart sweepChart(const SweepResults& table, const SweepQuantity& result);

} // namespace ionfront
