#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/view.h"

/// Curves against time: points of (t, value).
namespace ionfront {

using SummaryValue = std::function<std::optional<double>(const StepSummary&)>;

std::vector<Point> againstTime(const SampledRun& run, const SummaryValue& value);

/// A stretch for each front of a species. `index` counts a step's fronts from the left.
std::vector<Point>
alongFronts(const SampledRun& run, Species species,
            const std::function<std::optional<double>(const StepSummary&, std::size_t index)>& value);

std::vector<Point> frontTrack(const SampledRun& run, Species species);

/// Broken where it jumps.
std::vector<Point> fastestChangeTrack(const SampledRun& run);

/// The first light of each source.
std::vector<Point> lightCone(const Scenario& scenario);

/// The exact front, or the Strömgren sphere's growth.
std::vector<Point> exactTrack(const SampledRun& run);

/// Adds a curve of the run, and the same of the pinned run, dashed.
void addWithPinned(Chart& chart, const PlotInputs& inputs, Curve curve,
                   const std::function<std::vector<Point>(const SampledRun&)>& pointsOf);

/// The pinned run's twin of a curve.
Curve pinnedTwin(const Curve& curve, std::vector<Point> points);

} // namespace ionfront
