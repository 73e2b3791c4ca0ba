#pragma once

#include "core/scenario/scenario.h"

#include <cmath>

namespace ionfront {

/// The square cells of a slice. They count along x, and then row by row from y = 0.
struct PlaneGrid {
    int columns = 1;
    int rows = 1;
    double dx = 1;

    static PlaneGrid of(const Scenario& scenario) {
        const double dx = scenario.length() / scenario.domain.cells;
        return {scenario.domain.cells, static_cast<int>(std::clamp(std::round(scenario.height() / dx), 1.0, 1e9)), dx};
    }

    [[nodiscard]] int size() const { return columns * rows; }
    [[nodiscard]] double height() const { return rows * dx; }
    [[nodiscard]] Interval spanOf(int index) const { return {index * dx, (index + 1) * dx}; }
    [[nodiscard]] int columnAt(double x) const {
        return static_cast<int>(std::clamp(x / dx + rounding, 0.0, columns - 1.0));
    }
    [[nodiscard]] int rowAt(double y) const { return static_cast<int>(std::clamp(y / dx + rounding, 0.0, rows - 1.0)); }
    [[nodiscard]] int cellAt(Point place) const { return rowAt(place.y) * columns + columnAt(place.x); }
    [[nodiscard]] Point centreOf(int cell) const {
        return {spanOf(cell % columns).middle(), spanOf(cell / columns).middle()};
    }

    bool operator==(const PlaneGrid&) const = default;

    /// So that a place on a face lies in the upper cell in any unit.
    static constexpr double rounding = 1e-9;
};

inline double heightOf(const Scenario& scenario, const std::optional<Quantity>& y) {
    return y ? y->cgs() : scenario.height() / 2;
}

/// Nothing for a plane wave.
inline std::optional<Point> pointOf(const Scenario& scenario, const Source& source) {
    const auto* const x = std::get_if<Quantity>(&source.position);
    return x != nullptr ? std::optional(Point{x->cgs(), heightOf(scenario, source.y)}) : std::nullopt;
}

} // namespace ionfront
