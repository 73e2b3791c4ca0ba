#include "core/editing/galaxies.h"

#include "core/scenario/atomic_data.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"

#include <numeric>
#include <utility>

namespace ionfront {
namespace {

/// Returns a source like the first point source. If there is none, it returns one whose bubble grows to about
/// `radius` in half of the run.
Source modelGalaxy(const Scenario& scenario, double radius) {
    const auto first =
        std::ranges::find_if(scenario.sources, [&](const Source& each) { return placeOf(scenario, each).has_value(); });
    if (first != scenario.sources.end()) {
        return {.rate = first->rate, .spectrum = first->spectrum};
    }
    const double density = typicalDensity(scenario);
    const double perAtom = 2 / scenario.duration() + ionisedGasRecombination(scenario) * density *
                                                         scenario.expansion().meanPower({0, scenario.duration()}, -3);
    const double rate = density * geometryOf(scenario).meanArea({0, radius}) * radius * perAtom;
    return {.rate = rate > 0 ? Quantity::rounded(rate, Unit::PerSecond) : Source().rate,
            .spectrum = scenario.sources.empty() ? Spectrum() : scenario.sources.front().spectrum};
}

Source placed(Source source, const Scenario& scenario, Place place) {
    for (const Coordinate axis : axesOf(scenario)) {
        setCoordinate(source, axis, roundedWithin(scenario, axis, place[axis]));
    }
    return source;
}

double distanceToNearest(const Scenario& scenario, Place place) {
    double nearest = std::numeric_limits<double>::infinity();
    for (const Source& source : scenario.sources) {
        if (const std::optional<Place> other = placeOf(scenario, source)) {
            nearest = std::min(nearest, distanceBetween(scenario, *other, place));
        }
    }
    return nearest;
}

} // namespace

Quantity roundedWithin(const Scenario& scenario, Coordinate axis, double value) {
    return scenario.placeUnit().withRounded(std::clamp(value, 0.0, 0.995 * extentOf(scenario, axis)));
}

Place emptiestPlace(const Scenario& scenario) {
    constexpr int parts = 12;
    constexpr int inner = parts - 1;
    Place best;
    double most = -1;
    for (int trial = 0; trial < std::pow(inner, geometryOf(scenario).dimensions); ++trial) {
        Place place;
        double toEdge = std::numeric_limits<double>::infinity();
        int rest = trial;
        for (const Coordinate axis : axesOf(scenario)) {
            place[axis] = extentOf(scenario, axis) * (1 + std::exchange(rest, rest / inner) % inner) / parts;
            toEdge = std::min({toEdge, place[axis], extentOf(scenario, axis) - place[axis]});
        }
        if (const double room = std::min(2 * toEdge, distanceToNearest(scenario, place)); room > most) {
            most = room;
            best = place;
        }
    }
    return best;
}

Scenario withGalaxyAt(Scenario scenario, Place place) {
    scenario.sources.push_back(placed(modelGalaxy(scenario, scenario.length() / 5), scenario, place));
    return scenario;
}

Scenario withGalaxiesOnPeaks(Scenario scenario, int count) {
    const bool hasDepth = geometryOf(scenario).hasDepth();
    const double spacing =
        hasDepth ? scenario.length() / std::cbrt(count) : std::sqrt(scenario.length() * scenario.height() / count);
    const Source model = modelGalaxy(scenario, 0.8 * spacing);

    // The peaks are found on a separate mesh, so that their places do not depend on the scenario's resolution.
    Scenario surveyed = scenario;
    surveyed.domain.cells =
        hasDepth ? 32
                 : static_cast<int>(std::clamp(128 * std::sqrt(scenario.length() / scenario.height()), 1.0, 2048.0));
    const Mesh grid = Mesh::of(surveyed);
    const std::vector<double> densities = meshDensities(surveyed);
    std::vector<int> cells(grid.size());
    std::iota(cells.begin(), cells.end(), 0);
    std::ranges::stable_sort(cells, std::greater(), [&](int cell) { return densities[cell]; });
    const auto isPeak = [&](int cell) {
        return std::ranges::all_of(axesOf(scenario), [&](Coordinate axis) {
            const auto isAbove = [&](double step) {
                Place beside = grid.placeOf(cell);
                beside[axis] += step;
                return densities[grid.cellHolding(beside)] < densities[cell];
            };
            return isAbove(-grid.dx) && isAbove(grid.dx);
        });
    };

    scenario.sources.clear();
    for (auto cell = cells.begin(); std::ssize(scenario.sources) < count;) {
        cell = std::find_if(cell, cells.end(), [&](int each) {
            return isPeak(each) && distanceToNearest(scenario, grid.placeOf(each)) > 0.4 * spacing;
        });
        Source galaxy = placed(model, scenario, cell != cells.end() ? grid.placeOf(*cell) : emptiestPlace(scenario));
        galaxy.on = Quantity::rounded(scenario.duration() / 2 * static_cast<double>(scenario.sources.size()) / count,
                                      scenario.timeUnit());
        scenario.sources.push_back(galaxy);
    }
    return scenario;
}

} // namespace ionfront
