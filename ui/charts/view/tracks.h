#pragma once

#include "ui/charts/model/chart.h"
#include "ui/charts/view/view.h"

/// These functions give curves against time, as points of (t, value).
namespace ionfront {

using SummaryValue = std::function<std::optional<double>(const StepSummary&)>;

std::vector<Point> againstTime(const SampledRun& run, const SummaryValue& value);

/// Describes fronts that are drawn as one curve: those of a species, or those of them that face one way.
struct FrontGroup {
    Species species = Species::Hydrogen;
    std::optional<Edge> ionisedSide;
    QString name; ///< CSV files call the curve by this name.
    QString label;
    CurveStyle look;
};

FrontGroup allFrontsOf(const Scenario& scenario, Species species);

/// Returns two groups if light from both sides makes fronts that face both ways, and else one.
std::vector<FrontGroup> frontGroupsOf(const SampledRun& run, Species species);

/// Returns a value along each front of a group, with a gap after each. `index` counts a step's fronts from the left.
std::vector<Point>
alongFronts(const SampledRun& run, const FrontGroup& group,
            const std::function<std::optional<double>(const StepSummary&, std::size_t index)>& value);

std::vector<Point> frontTrack(const SampledRun& run, const FrontGroup& group);

/// Returns the place of the fastest change, with a gap wherever it jumps.
std::vector<Point> fastestChangeTrack(const SampledRun& run);

/// Returns the path of each source's first light.
Curve lightCone(const Scenario& scenario, Ink ink);

/// Returns the exact front, the Strömgren sphere's growth, or the front of Shapiro & Giroux.
std::vector<Point> exactTrack(const SampledRun& run);

/// Adds a curve of the run, and the same of the pinned run, dashed.
void addWithPinned(Chart& chart, const PlotInputs& inputs, Curve curve,
                   const std::function<std::vector<Point>(const SampledRun&)>& pointsOf);

/// Returns the pinned run's twin of a curve.
Curve pinnedTwin(const Curve& curve, std::vector<Point> points);

} // namespace ionfront
