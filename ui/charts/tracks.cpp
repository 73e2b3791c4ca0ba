#include "ui/charts/tracks.h"

#include "core/scenario/sources.h"

#include <map>

namespace ionfront {

std::vector<Point> againstTime(const Picture& picture, const MomentValue& value) {
    std::vector<Point> points;
    points.reserve(picture.rows.size());
    for (const auto& row : picture.rows) {
        points.push_back({row->moment.time, value(row->moment).value_or(NAN)});
    }
    return points;
}

std::vector<Point> alongFronts(const Picture& picture, Species species,
                               const std::function<std::optional<double>(const Moment&, std::size_t)>& value) {
    std::map<int, std::vector<Point>> tracks;
    for (const auto& row : picture.rows) {
        const std::vector<Front>& fronts = row->moment.frontsOf(species);
        for (std::size_t i = 0; i < fronts.size(); ++i) {
            tracks[fronts[i].track].push_back({row->moment.time, value(row->moment, i).value_or(NAN)});
        }
    }
    std::vector<Point> points;
    for (const auto& [number, track] : tracks) {
        points.insert(points.end(), track.begin(), track.end());
        points.push_back(gap);
    }
    return points;
}

std::vector<Point> frontTrack(const Picture& picture, Species species) {
    return alongFronts(picture, species,
                       [species](const Moment& moment, std::size_t i) { return moment.frontsOf(species)[i].x; });
}

std::vector<Point> fastestChangeTrack(const Picture& picture) {
    const Grid& grid = picture.thinning().grid();
    const double jump = grid.length * (0.03 + 4.0 / picture.thinning().rows()) + 2 * grid.dx();
    std::vector<Point> points = againstTime(picture, [](const Moment& moment) { return moment.fastestChange; });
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

std::vector<Point> exactTrack(const Picture& picture) {
    const std::optional<StromgrenSphere> sphere = StromgrenSphere::of(picture.scenario());
    const std::optional<ExactSolution>& exact = picture.basis->exact;
    std::vector<Point> points;
    for (int row = 0; (sphere || exact) && row <= picture.thinning().rows(); ++row) {
        const double time = picture.thinning().timeOf(row);
        points.push_back({time, (sphere ? sphere->radiusAt(time) : exact->front(row)).value_or(NAN)});
    }
    return points;
}

void addWithPinned(Chart& chart, const Scene& scene, Curve curve,
                   const std::function<std::vector<Point>(const Picture&)>& pointsOf) {
    const Curve twin = pinnedTwin(curve, scene.pinned ? pointsOf(*scene.pinned) : std::vector<Point>());
    curve.points = pointsOf(scene.whole());
    chart.add(std::move(curve));
    chart.add(twin);
}

Curve pinnedTwin(const Curve& curve, std::vector<Point> points) {
    return {curve.name + " (pinned)", std::move(points), {curve.look.ink, Stroke::Dashed}, Legend::Pinned};
}

} // namespace ionfront
