#pragma once

#include "ui/charts/chart.h"
#include "ui/charts/view.h"

/// Curves against time: points of (t, value).
namespace ionfront {

using MomentValue = std::function<std::optional<double>(const Moment&)>;

std::vector<Point> againstTime(const Picture& picture, const MomentValue& value);

/// A stretch for each front of a species. `index` counts a moment's fronts from the left.
std::vector<Point> alongFronts(const Picture& picture, Species species,
                               const std::function<std::optional<double>(const Moment&, std::size_t index)>& value);

std::vector<Point> frontTrack(const Picture& picture, Species species);

/// Broken where it jumps.
std::vector<Point> fastestChangeTrack(const Picture& picture);

/// The first light of each source.
std::vector<Point> lightCone(const Scenario& scenario);

/// The exact front, or the Strömgren sphere's growth.
std::vector<Point> exactTrack(const Picture& picture);

/// Adds a curve of the run, and the same of the pinned run, dashed.
void addWithPinned(Chart& chart, const Scene& scene, Curve curve,
                   const std::function<std::vector<Point>(const Picture&)>& pointsOf);

/// The pinned run's twin of a curve.
Curve pinnedTwin(const Curve& curve, std::vector<Point> points);

} // namespace ionfront
