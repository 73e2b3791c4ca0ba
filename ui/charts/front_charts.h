#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/view.h"

namespace ionfront {

Chart frontChart(const Scene& scene);
Chart speedChart(const Scene& scene);

/// The front's speeds and delay at each clump, or without clumps its speed and arrival.
Chart findingsChart(const Scene& scene);

} // namespace ionfront
