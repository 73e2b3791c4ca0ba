#include "core/analysis/runs/mesh_notices.h"

#include "core/base/numbers.h"
#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/sources.h"
#include "core/scenario/volume_gas.h"

#include <numeric>

namespace ionfront {

namespace {

/// Returns whether a cell two cells from a place, along any axis, has become half ionised.
bool isLeftBehind(const Scenario& scenario, const Arrivals& arrivals, Place place) {
    const Mesh mesh = Mesh::of(scenario);
    for (const Coordinate axis : axesOf(scenario)) {
        for (const double cells : {-2, 2}) {
            Place at = place;
            at[axis] += cells * mesh.dx;
            if (Interval{0, extentOf(scenario, axis)}.contains(at[axis]) &&
                std::isfinite(arrivals.times[mesh.cellHolding(at)])) {
                return true;
            }
        }
    }
    return false;
}

/// Returns whether any of a source's light can have gone as far as a place, in the time since it was switched on.
bool couldReach(const Scenario& scenario, const Source& source, Place place, double time) {
    const double reach = constants::lightSpeed * (time - source.on.cgs());
    const auto isNear = [&](Place from) { return distanceBetween(scenario, from, place) < reach; };
    if (usesCatalogue(scenario, source)) {
        return std::ranges::any_of(
            source.catalogue.entries(), [&, unit = catalogueLength(scenario, source)](const auto& entry) {
                return std::abs(offsetBetween(scenario, entry.place[0] * unit, place.x)) < reach &&
                       isNear(placeOf(entry, unit));
            });
    }
    return followsHaloes(scenario, source) ||
           isNear(placeOf(scenario, source).value_or(Place{positionOf(scenario, source), place.y, place.z}));
}

} // namespace

std::optional<Notice> sourceHeldInItsCell(const Scenario& scenario, const Arrivals& arrivals) {
    const Mesh mesh = Mesh::of(scenario);
    std::vector<double> densities;
    for (std::size_t i = 0; i < scenario.sources.size() && scenario.gas.ionisedFraction < 0.5; ++i) {
        const std::optional<Place> place = placeOf(scenario, scenario.sources[i]);
        // A source that has only just turned on has had no time to get any further.
        if (!place || scenario.sources[i].on.cgs() > 0.9 * scenario.duration() ||
            meanBrightness(scenario, scenario.sources[i], {0, scenario.duration()}) == 0 ||
            isLeftBehind(scenario, arrivals, *place)) {
            continue;
        }
        if (densities.empty()) {
            densities = meshDensities(scenario);
        }
        if (thresholdCrossSection(scenario) * densities[mesh.cellHolding(*place)] * mesh.dx >= 4) {
            return withMoreCells(scenario,
                                 "The grid is too coarse: the light of source " + std::to_string(i + 1) +
                                     " does not get beyond the first few cells.",
                                 2.0 * scenario.domain.cells);
        }
    }
    return std::nullopt;
}

std::optional<Notice> smoothedCube(const Scenario& scenario, const PhotonBudget& budget) {
    constexpr double tolerance = 0.03;
    const Cube& cube = scenario.gas.cube;
    const int finest = std::ranges::max(cube.sides());
    if (!geometryOf(scenario).hasDepth() || finest <= scenario.domain.cells) {
        return std::nullopt;
    }
    const Mesh mesh = Mesh::of(scenario);
    std::vector<double> values(mesh.size());
    addCube(values, mesh, cube, 1);
    const double kept = std::inner_product(values.begin(), values.end(), values.begin(), 0.0) / mesh.size();
    const double unit = scenario.gas.cubeUnit.cgs();
    const double missed = (cube.meanSquare() - kept) * unit * unit;
    const double seen = (kept - cube.mean() * cube.mean()) * unit * unit + std::pow(typicalDensity(scenario), 2);
    if (missed <= tolerance * seen || budget.recombinations * missed <= tolerance * seen * budget.income()) {
        return std::nullopt;
    }
    return withMoreCells(scenario,
                         "The grid is coarser than the cube: once all gas is ionised, it misses " +
                             prettyNumber(100 * missed / (seen + missed), 2) + " % of the recombinations.",
                         finest / 1.05);
}

std::optional<Notice> unsettledLight(const Scenario& scenario, const PhotonBudget& budget) {
    if (!geometryOf(scenario).hasDepth()) {
        return std::nullopt;
    }
    if (budget.error() > 0.01) {
        return Notice{"The photon budget closes only within " + prettyNumber(100 * budget.error(), 2) +
                      " %, so the results may be off by as much."};
    }
    if (budget.inFlight <= 0.01 * budget.emitted) {
        return std::nullopt;
    }
    Scenario absorbing = scenario;
    absorbing.physics.meanFreePath = scenario.domain.length;
    return Notice{
        "Too little absorbs the light of the ionised box, so it piles up: " +
            prettyNumber(100 * budget.inFlight / budget.emitted, 2) +
            " % of the photons are still in flight. From then on the light and the trace of neutral gas are not real.",
        "Use a mean free path of " + prettyText(scenario.domain.length), absorbing};
}

bool outrunsLight(const Scenario& scenario, const Arrivals& arrivals) {
    const Mesh mesh = Mesh::of(scenario);
    const int dimensions = geometryOf(scenario).dimensions;
    const int across = dimensions == 2 ? 20 : 6;
    const auto probes = static_cast<int>(std::pow(across, dimensions));
    int early = 0;
    for (int i = 0; i < probes && !hasEvenLight(scenario) && 10 * early <= probes; ++i) {
        const auto shareOf = [across](int index) { return (index % across + 0.5) / across; };
        const int cell = mesh.cellHolding({scenario.length() * shareOf(i), scenario.height() * shareOf(i / across),
                                           scenario.length() * shareOf(i / across / across)});
        const double time = arrivals.times[cell];
        const auto isOn = [time](const Source& source) { return source.on.cgs() < time; };
        const auto couldBeThere = [&](const Source& source) {
            return couldReach(scenario, source, mesh.placeOf(cell), time);
        };
        early +=
            std::ranges::any_of(scenario.sources, isOn) && std::ranges::none_of(scenario.sources, couldBeThere) ? 1 : 0;
    }
    return 10 * early > probes;
}

} // namespace ionfront
