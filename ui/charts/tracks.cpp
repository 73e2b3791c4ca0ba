#include "ui/charts/tracks.h"

#include "core/scenario/sources.h"

#include <map>

namespace ionfront {

std::vector<Point> againstTime(const SampledRun& run, const SummaryValue& value) {
    std::vector<Point> points;
    points.reserve(run.rows.size());
    for (const auto& row : run.rows) {
        points.push_back({row->summary.time, value(row->summary).value_or(NAN)});
    }
    return points;
}

std::vector<Point> alongFronts(const SampledRun& run, Species species,
                               const std::function<std::optional<double>(const StepSummary&, std::size_t)>& value) {
    std::map<int, std::vector<Point>> tracks;
    for (const auto& row : run.rows) {
        const std::vector<Front>& fronts = row->summary.frontsOf(species);
        for (std::size_t i = 0; i < fronts.size(); ++i) {
            tracks[fronts[i].track].push_back({row->summary.time, value(row->summary, i).value_or(NAN)});
        }
    }
    std::vector<Point> points;
    for (const auto& [number, track] : tracks) {
        points.insert(points.end(), track.begin(), track.end());
        points.push_back(gap);
    }
    return points;
}

std::vector<Point> frontTrack(const SampledRun& run, Species species) {
    return alongFronts(run, species,
                       [species](const StepSummary& summary, std::size_t i) { return summary.frontsOf(species)[i].x; });
}

std::vector<Point> fastestChangeTrack(const SampledRun& run) {
    const Grid& grid = run.thinning().grid();
    const double jump = grid.length * (0.03 + 4.0 / run.thinning().rows()) + 2 * grid.dx();
    std::vector<Point> points = againstTime(run, [](const StepSummary& summary) { return summary.fastestChange; });
    for (std::size_t i = points.size(); i-- > 1;) {
        points[i] = std::abs(points[i].y - points[i - 1].y) > jump ? gap : points[i];
    }
    return points;
}

std::vector<Point> lightCone(const Scenario& scenario) {
    std::vector<Point> points;
    for (const Source& source : scenario.sources) {
        const Point start{source.on.cgs(), positionOf(scenario, source)};
        for (const auto& [edge, x] : {std::pair{Edge::Left, 0.0}, {Edge::Right, scenario.length()}}) {
            if (shareTowards(scenario, source, edge) > 0) {
                points.insert(points.end(),
                              {start, {start.x + std::abs(x - start.y) / lightSpeedOf(scenario), x}, gap});
            }
        }
    }
    return points;
}

std::vector<Point> exactTrack(const SampledRun& run) {
    const std::optional<StromgrenSphere> sphere = StromgrenSphere::of(run.scenario());
    const std::optional<ExactSolution>& exact = run.runInfo->exact;
    std::vector<Point> points;
    for (int row = 0; (sphere || exact) && row <= run.thinning().rows(); ++row) {
        const double time = run.thinning().timeOf(row);
        points.push_back({time, (sphere ? sphere->radiusAt(time) : exact->front(row)).value_or(NAN)});
    }
    return points;
}

void addWithPinned(Chart& chart, const PlotInputs& inputs, Curve curve,
                   const std::function<std::vector<Point>(const SampledRun&)>& pointsOf) {
    const Curve twin = pinnedTwin(curve, inputs.pinned ? pointsOf(*inputs.pinned) : std::vector<Point>());
    curve.points = pointsOf(inputs.whole());
    chart.add(std::move(curve));
    chart.add(twin);
}

Curve pinnedTwin(const Curve& curve, std::vector<Point> points) {
    return {curve.name + " (pinned)", std::move(points), {curve.look.ink, Stroke::Dashed}, Legend::Pinned};
}

} // namespace ionfront
