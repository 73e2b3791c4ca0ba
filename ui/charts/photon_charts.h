#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/view.h"

/// Totals over the domain, against time.
namespace ionfront {

Chart columnChart(const Scene& scene);
Chart depthChart(const Scene& scene);
Chart emergentChart(const Scene& scene);
Chart thetaChart(const Scene& scene);
Chart photonsPerIonChart(const Scene& scene);
Chart budgetChart(const Scene& scene);

} // namespace ionfront
