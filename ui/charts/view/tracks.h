#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// Curves against time: points of (t, value).
namespace ionfront {

using SummaryValue = std::function<std::optional<double>(const StepSummary&)>;

std::vector<Point> againstTime(const SampledRun& run, const SummaryValue& value);

/// Fronts that are drawn as one curve: those of a species, or those of them that face one way.
struct FrontGroup {
    Species species = Species::Hydrogen;
    std::optional<Edge> ionisedSide;
    QString name; ///< in CSV
    QString label;
    CurveStyle look;
};

FrontGroup allFrontsOf(const Scenario& scenario, Species species);

/// Two groups if light from both sides makes fronts that face both ways, and else one.
std::vector<FrontGroup> frontGroupsOf(const SampledRun& run, Species species);

/// A stretch for each front of a group. `index` counts a step's fronts from the left.
std::vector<Point>
alongFronts(const SampledRun& run, const FrontGroup& group,
            const std::function<std::optional<double>(const StepSummary&, std::size_t index)>& value);

std::vector<Point> frontTrack(const SampledRun& run, const FrontGroup& group);

/// Broken where it jumps.
std::vector<Point> fastestChangeTrack(const SampledRun& run);

/// The first light of each source.
Curve lightCone(const Scenario& scenario, Ink ink);

/// The exact front, the Strömgren sphere's growth, or the front of Shapiro & Giroux.
std::vector<Point> exactTrack(const SampledRun& run);

/// Adds a curve of the run, and the same of the pinned run, dashed.
void addWithPinned(Chart& chart, const PlotInputs& inputs, Curve curve,
                   const std::function<std::vector<Point>(const SampledRun&)>& pointsOf);

/// The pinned run's twin of a curve.
Curve pinnedTwin(const Curve& curve, std::vector<Point> points);

} // namespace ionfront
