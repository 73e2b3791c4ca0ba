#pragma once

#include "core/analysis/runs/sweep_results.h"
#include "core/analysis/sampling/field_table.h"
#include "ui/charts/model/chart.h"

namespace ionfront {

/// Describes a result that a sweep can plot.
struct SweepQuantity {
    QString title;
    AxisQuantity measure;
    std::function<std::optional<double>(const RunReport&)> of;
    std::optional<Subject> subject; ///< An amount of neutral or of ionised gas is drawn in the colours of that gas.
};

std::vector<SweepQuantity> sweepQuantities(const Scenario& scenario);

/// Returns a line for one parameter, and a map for two. The first curve has a point for each run, also where the result
/// is missing.
Chart sweepChart(const SweepResults& table, const SweepQuantity& result);

} // namespace ionfront
