#include "core/scenario/mesh.h"

#include "core/scenario/geometry.h"

namespace ionfront {

Mesh Mesh::of(const Scenario& scenario) {
    const double dx = scenario.length() / scenario.domain.cells;
    const double rows = geometryOf(scenario).isLine() ? 1 : std::clamp(std::round(scenario.height() / dx), 1.0, 1e9);
    return {.columns = scenario.domain.cells,
            .rows = static_cast<int>(rows),
            .layers = geometryOf(scenario).hasDepth() ? scenario.domain.cells : 1,
            .dx = dx,
            .periodic = isPeriodic(scenario)};
}

RelativeVolumes::RelativeVolumes(const Scenario& scenario) {
    const Mesh mesh = Mesh::of(scenario);
    const GeometryInfo& geometry = geometryOf(scenario);
    for (int cell = 0; geometry.isLine() && cell < mesh.size(); ++cell) {
        volumes_.push_back(geometry.meanArea(mesh.spanOf(cell)));
    }
}

} // namespace ionfront
