#pragma once

#include "core/analysis/sampling/sampled_run.h"

/// The automatic ranges of the fields, in cgs. They follow from the scenario and not from the results, so that they
/// hold still while rows stream in. Only the temperature's has to look at the rows.
namespace ionfront {

Interval neutralDensityRange(const RunInfo& run, const Rows& rows);
Interval rateOfChangeRange(const RunInfo& run, const Rows& rows);
Interval lightRange(const RunInfo& run, const Rows& rows);
Interval neutralFractionRange(const RunInfo& run, const Rows& rows);
Interval recombinationTimeRange(const RunInfo& run, const Rows& rows);
Interval photoionisationTimeRange(const RunInfo& run, const Rows& rows);
Interval totalTimeRange(const RunInfo& run, const Rows& rows);
Interval temperatureRange(const RunInfo& run, const Rows& rows);
Interval brightness21cmRange(const RunInfo& run, const Rows& rows);
Interval shareRange(const RunInfo& run, const Rows& rows);

} // namespace ionfront
