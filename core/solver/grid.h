#pragma once

#include "core/scenario/scenario.h"

#include <numbers>

namespace ionfront {

/// Equal cells and steps, in cgs. Step k ends at time(k + 1).
struct Grid {
    int cells = 1;
    int steps = 1;
    double length = 1;
    double duration = 1;

    static Grid of(const Scenario& scenario) {
        return {scenario.domain.cells, scenario.domain.steps, scenario.length(), scenario.duration()};
    }

    [[nodiscard]] double dx() const { return length / cells; }
    [[nodiscard]] double dt() const { return duration / steps; }
    [[nodiscard]] double face(int index) const { return length * index / cells; }
    [[nodiscard]] double centre(int cell) const { return length * (cell + 0.5) / cells; }
    [[nodiscard]] int cellAt(double x) const { return static_cast<int>(std::clamp(x / dx(), 0.0, cells - 1.0)); }
    [[nodiscard]] double time(int stepsDone) const { return duration * stepsDone / steps; }
    /// A cell's volume over Δx: 1 in a slab.
    [[nodiscard]] double area(int cell, Geometry geometry) const {
        const double inner = face(cell);
        const double outer = face(cell + 1);
        return geometry == Geometry::Planar
                   ? 1
                   : 4 * std::numbers::pi / 3 * (inner * inner + inner * outer + outer * outer);
    }

    bool operator==(const Grid&) const = default;
};

} // namespace ionfront
