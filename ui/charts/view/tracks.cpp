#include "ui/charts/view/tracks.h"

#include "core/base/lookup.h"
#include "core/scenario/light_paths.h"
#include "core/scenario/sources.h"
#include "ui/charts/view/field_scales.h"

#include <map>

namespace ionfront {
namespace {

struct SpeciesName {
    Species species;
    const char* ion;
    Subject subject;
};

constexpr auto speciesNames = std::to_array<SpeciesName>({{Species::Hydrogen, "H I", Subject::HydrogenI},
                                                          {Species::HeliumI, "He I", Subject::HeliumI},
                                                          {Species::HeliumIII, "He III", Subject::HeliumIII}});

} // namespace

std::vector<Point> againstTime(const SampledRun& run, const SummaryValue& value) {
    std::vector<Point> points;
    points.reserve(run.rows.size());
    for (const auto& row : run.rows) {
        points.push_back({row->summary.time, value(row->summary).value_or(NAN)});
    }
    return points;
}

FrontGroup allFrontsOf(const Scenario& scenario, Species species) {
    if (species == Species::Hydrogen && !scenario.hasHelium()) {
        return {species, {}, "half ionised", "half ionised", {}};
    }
    const SpeciesName& name = rowWith(speciesNames, &SpeciesName::species, species);
    return {species, {}, name.ion, name.ion, curveStyleOf(name.subject)};
}

std::vector<FrontGroup> frontGroupsOf(const SampledRun& run, Species species) {
    const FrontGroup all = allFrontsOf(run.scenario(), species);
    const QString& ion = all.name;
    const auto occurs = [&](Edge side) {
        return std::ranges::any_of(run.rows, [&](const auto& row) {
            return std::ranges::count(row->summary.frontsOf(species), side, &Front::ionisedSide) > 0;
        });
    };
    if (litSide(run.scenario()) || !occurs(Edge::Left) || !occurs(Edge::Right)) {
        return {all};
    }
    if (run.scenario().hasHelium()) { // An ion keeps its colour.
        return {{species, Edge::Left, ion, ion + " rightward", all.look},
                {species, Edge::Right, ion, ion + " leftward", {all.look.ink, Stroke::Thin, all.look.marker}}};
    }
    return {{species, Edge::Left, ion, "rightward", all.look},
            {species, Edge::Right, ion, "leftward", {Ink::Green, Stroke::Solid, Marker::Cross}}};
}

std::vector<Point> alongFronts(const SampledRun& run, const FrontGroup& group,
                               const std::function<std::optional<double>(const StepSummary&, std::size_t)>& value) {
    std::map<int, std::vector<Point>> tracks;
    for (const auto& row : run.rows) {
        const std::vector<Front>& fronts = row->summary.frontsOf(group.species);
        for (std::size_t i = 0; i < fronts.size(); ++i) {
            if (group.ionisedSide.value_or(fronts[i].ionisedSide) == fronts[i].ionisedSide) {
                tracks[fronts[i].track].push_back({row->summary.time, value(row->summary, i).value_or(NAN)});
            }
        }
    }
    std::vector<Point> points;
    for (const auto& [number, track] : tracks) {
        points.insert(points.end(), track.begin(), track.end());
        points.push_back(gap);
    }
    return points;
}

std::vector<Point> frontTrack(const SampledRun& run, const FrontGroup& group) {
    return alongFronts(run, group, [&group](const StepSummary& summary, std::size_t i) {
        return summary.frontsOf(group.species)[i].x;
    });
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

Curve lightCone(const Scenario& scenario, Ink ink) {
    const LightPaths paths(scenario);
    const int pieces = paths.isSteady() ? 1 : 64; // The cone bends as space expands.
    std::vector<Point> points;
    for (const Source& source : scenario.sources) {
        const Point start{source.on.cgs(), positionOf(scenario, source)};
        for (const auto& [edge, x] : {std::pair{Edge::Left, 0.0}, {Edge::Right, scenario.length()}}) {
            if (shareTowards(scenario, source, edge) > 0) {
                for (int piece = 0; piece <= pieces; ++piece) {
                    const double place = std::lerp(start.y, x, 1.0 * piece / pieces);
                    points.push_back({paths.arrival(start.x, std::abs(place - start.y)), place});
                }
                points.push_back(gap);
            }
        }
    }
    return {.name = "light cone", .points = points, .look = {ink, Stroke::DashDot}, .straight = true};
}

std::vector<Point> exactTrack(const SampledRun& run) {
    if (run.scenario().expands()) {
        return run.runInfo->sharpFront;
    }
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
    return {.name = curve.name + " (pinned)",
            .points = std::move(points),
            .look = {curve.look.ink, Stroke::Dashed},
            .legend = Legend::Pinned,
            .ownLabel = curve.label()};
}

} // namespace ionfront
