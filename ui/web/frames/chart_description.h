#pragma once

#include "ui/charts/model/chart.h"

namespace ionfront {

/// Returns what a chart shows, in sentences for those who cannot see it.
QString descriptionOf(const Chart& chart);

} // namespace ionfront
