#include "core/editing/galaxies.h"

#include "core/scenario/atomic_data.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"

#include <numeric>

namespace ionfront {
namespace {

/// Returns a source like the slice's first point source. If there is none, it returns one whose bubble grows to about
/// `radius` in half of the run.
Source modelGalaxy(const Scenario& scenario, double radius) {
    const auto first =
        std::ranges::find_if(scenario.sources, [&](const Source& each) { return pointOf(scenario, each).has_value(); });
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

Source placed(Source source, const Scenario& scenario, Point place) {
    // The margin keeps the rounded place inside the slice.
    const auto within = [&](double value, double end) {
        return scenario.placeUnit().withRounded(std::clamp(value, 0.0, 0.995 * end));
    };
    source.position = within(place.x, scenario.length());
    source.y = within(place.y, scenario.height());
    return source;
}

double distanceToNearest(const Scenario& scenario, Point place) {
    double nearest = std::numeric_limits<double>::infinity();
    for (const Source& source : scenario.sources) {
        if (const std::optional<Point> other = pointOf(scenario, source)) {
            nearest = std::min(nearest, std::hypot(other->x - place.x, other->y - place.y));
        }
    }
    return nearest;
}

} // namespace

Point emptiestPlace(const Scenario& scenario) {
    constexpr int parts = 12;
    Point best;
    double most = -1;
    for (int row = 1; row < parts; ++row) {
        for (int column = 1; column < parts; ++column) {
            const Point place{scenario.length() * column / parts, scenario.height() * row / parts};
            const double toEdge =
                std::min({place.x, place.y, scenario.length() - place.x, scenario.height() - place.y});
            if (const double room = std::min(2 * toEdge, distanceToNearest(scenario, place)); room > most) {
                most = room;
                best = place;
            }
        }
    }
    return best;
}

Scenario withGalaxyAt(Scenario scenario, Point place) {
    scenario.sources.push_back(placed(modelGalaxy(scenario, scenario.length() / 5), scenario, place));
    return scenario;
}

Scenario withGalaxiesOnPeaks(Scenario scenario, int count) {
    const double spacing = std::sqrt(scenario.length() * scenario.height() / count);
    const Source model = modelGalaxy(scenario, 0.8 * spacing);

    // The peaks are found on a separate mesh, so that their places do not depend on the scenario's resolution.
    Scenario surveyed = scenario;
    surveyed.domain.cells =
        static_cast<int>(std::clamp(128 * std::sqrt(scenario.length() / scenario.height()), 1.0, 2048.0));
    const Mesh grid = Mesh::of(surveyed);
    const std::vector<double> densities = meshDensities(surveyed);
    std::vector<int> cells(grid.size());
    std::iota(cells.begin(), cells.end(), 0);
    std::ranges::stable_sort(cells, std::greater(), [&](int cell) { return densities[cell]; });
    const auto isPeak = [&](int cell) {
        const Point place = grid.centreOf(cell);
        return std::ranges::all_of(std::array<Point, 4>{{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}}, [&](Point step) {
            return densities[grid.cellAt({place.x + step.x * grid.dx, place.y + step.y * grid.dx})] < densities[cell];
        });
    };

    scenario.sources.clear();
    for (auto cell = cells.begin(); std::ssize(scenario.sources) < count;) {
        cell = std::find_if(cell, cells.end(), [&](int each) {
            return isPeak(each) && distanceToNearest(scenario, grid.centreOf(each)) > 0.4 * spacing;
        });
        Source galaxy = placed(model, scenario, cell != cells.end() ? grid.centreOf(*cell) : emptiestPlace(scenario));
        galaxy.on = Quantity::rounded(scenario.duration() / 2 * static_cast<double>(scenario.sources.size()) / count,
                                      scenario.timeUnit());
        scenario.sources.push_back(galaxy);
    }
    return scenario;
}

} // namespace ionfront
