#include "core/scenario/mesh.h"

#include "core/scenario/geometry.h"

namespace ionfront {

Mesh Mesh::of(const Scenario& scenario) {
    const double dx = scenario.length() / scenario.domain.cells;
    const double rows = geometryOf(scenario).isLine() ? 1 : std::clamp(std::round(scenario.height() / dx), 1.0, 1e9);
    return {.columns = scenario.domain.cells, .rows = static_cast<int>(rows), .dx = dx};
}

std::vector<double> relativeVolumes(const Scenario& scenario) {
    const Mesh mesh = Mesh::of(scenario);
    const GeometryInfo& geometry = geometryOf(scenario);
    std::vector<double> volumes(mesh.size(), 1);
    for (int cell = 0; geometry.isLine() && cell < mesh.size(); ++cell) {
        volumes[cell] = geometry.meanArea(mesh.spanOf(cell));
    }
    return volumes;
}

double usualSightHeight(const Scenario& scenario) {
    for (const Source& source : scenario.sources) {
        if (const std::optional<Point> place = pointOf(scenario, source)) {
            return place->y;
        }
    }
    return scenario.height() / 2;
}

} // namespace ionfront
