#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/view.h"

/// Plots of the fields: over the plane, and along cuts through it.
namespace ionfront {

Chart mapChart(const Scene& scene, const Pane& pane);
Chart bubbleChart(const Scene& scene, const Pane& pane);
Chart profileChart(const Scene& scene, const Pane& pane);
Chart historyChart(const Scene& scene, const Pane& pane);

Chart timeScaleProfileChart(const Scene& scene);
Chart timeScaleHistoryChart(const Scene& scene);
Chart ionsChart(const Scene& scene);

} // namespace ionfront
