#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

namespace ionfront {

/// These plot what is measured in a volume with a redshift. The first two are at the cursor's time, beside the pinned
/// run at the same redshift.
Chart powerChart(const PlotInputs& inputs);
Chart bubbleSizesChart(const PlotInputs& inputs);
Chart photoRateChart(const PlotInputs& inputs);

/// Returns the statistics of the time of a run that is nearest to a redshift, or null if it has none there.
const VolumeStatistics* statisticsAt(const SampledRun& run, double redshift);

/// Returns the power at a wavenumber, between the bins in the logarithms of both, or nothing beyond them.
std::optional<double> powerAt(const VolumeStatistics& statistics, double wavenumber);

} // namespace ionfront
