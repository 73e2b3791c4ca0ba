#include "core/analysis/runs/mesh_notices.h"

#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/sources.h"

namespace ionfront {

std::optional<Notice> sourceHeldInItsCell(const Scenario& scenario, const Arrivals& arrivals) {
    const Mesh mesh = Mesh::of(scenario);
    std::vector<double> densities;
    for (std::size_t i = 0; i < scenario.sources.size() && scenario.gas.ionisedFraction < 0.5; ++i) {
        const std::optional<Point> place = pointOf(scenario, scenario.sources[i]);
        const auto isReached = [&](Point step) {
            const Point at{place->x + step.x * mesh.dx, place->y + step.y * mesh.dx};
            return Interval{0, scenario.length()}.contains(at.x) && Interval{0, scenario.height()}.contains(at.y) &&
                   std::isfinite(arrivals.times[mesh.cellAt(at)]);
        };
        // A source that has only just turned on has had no time to get any further.
        if (!place || scenario.sources[i].on.cgs() > 0.9 * scenario.duration() ||
            meanBrightness(scenario, scenario.sources[i], {0, scenario.duration()}) == 0 ||
            std::ranges::any_of(std::array<Point, 4>{{{-2, 0}, {2, 0}, {0, -2}, {0, 2}}}, isReached)) {
            continue;
        }
        if (densities.empty()) {
            densities = meshDensities(scenario);
        }
        if (thresholdCrossSection(scenario) * densities[mesh.cellAt(*place)] * mesh.dx >= 4) {
            return withMoreCells(scenario,
                                 "The grid is too coarse: the light of source " + std::to_string(i + 1) +
                                     " does not get beyond the first few cells.",
                                 2.0 * scenario.domain.cells);
        }
    }
    return std::nullopt;
}

bool outrunsLight(const Scenario& scenario, const Arrivals& arrivals) {
    constexpr int across = 20;
    const Mesh mesh = Mesh::of(scenario);
    int early = 0;
    for (int i = 0; i < across * across && scenario.physics.background.number == 0; ++i) {
        const int row = i / across;
        const int column = i % across;
        const int cell =
            mesh.cellAt({scenario.length() * (column + 0.5) / across, scenario.height() * (row + 0.5) / across});
        const Point at = mesh.centreOf(cell);
        const auto isOn = [&](const Source& source) { return source.on.cgs() < arrivals.times[cell]; };
        const auto couldBeThere = [&](const Source& source) {
            const Point from = pointOf(scenario, source).value_or(Point{positionOf(scenario, source), at.y});
            return source.on.cgs() + std::hypot(at.x - from.x, at.y - from.y) / constants::lightSpeed <
                   arrivals.times[cell];
        };
        early +=
            std::ranges::any_of(scenario.sources, isOn) && std::ranges::none_of(scenario.sources, couldBeThere) ? 1 : 0;
    }
    return 10 * early > across * across;
}

} // namespace ionfront
