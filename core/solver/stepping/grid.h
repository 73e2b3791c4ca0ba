#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// Divides the domain into equal cells and the run into equal steps, in cgs units. Step k ends at time(k + 1).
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
    [[nodiscard]] Interval spanOf(int cell) const { return {face(cell), face(cell + 1)}; }

    bool operator==(const Grid&) const = default;
};

} // namespace ionfront
