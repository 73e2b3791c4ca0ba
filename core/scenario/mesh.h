#pragma once

#include "core/scenario/scenario.h"

#include <cmath>

namespace ionfront {

/// The equal cells of any geometry. They are numbered along x first, then along y, then along z. A slab or a sphere
/// has one row, and a slice has one layer.
struct Mesh {
    int columns = 1;
    int rows = 1;
    int layers = 1;
    double dx = 1; ///< The side of a cell, in cm.

    static Mesh of(const Scenario& scenario);

    [[nodiscard]] int size() const { return columns * rows * layers; }
    [[nodiscard]] double height() const { return rows * dx; }

    /// Returns the extent of a column, a row or a layer along its own axis.
    [[nodiscard]] Interval spanOf(int index) const { return {index * dx, (index + 1) * dx}; }
    [[nodiscard]] int columnAt(double x) const { return indexAt(x, columns); }
    [[nodiscard]] int rowAt(double y) const { return indexAt(y, rows); }
    [[nodiscard]] int cellAt(Point place) const { return rowAt(place.y) * columns + columnAt(place.x); }
    [[nodiscard]] Point centreOf(int cell) const {
        return {spanOf(cell % columns).middle(), spanOf(cell / columns % rows).middle()};
    }

    bool operator==(const Mesh&) const = default;

private:
    /// Returns the cell that holds a place along one axis. The 1e-9 puts a place on a face into the upper cell, however
    /// its unit was rounded.
    [[nodiscard]] int indexAt(double place, int count) const {
        return static_cast<int>(std::clamp(place / dx + 1e-9, 0.0, count - 1.0));
    }
};

/// Returns the volume of each cell, to any scale. Only a sphere's cells differ.
std::vector<double> relativeVolumes(const Scenario& scenario);

/// Returns the y of a clump or a source, which lies at half the height unless the user has given one.
inline double heightOf(const Scenario& scenario, const std::optional<Quantity>& y) {
    return y ? y->cgs() : scenario.height() / 2;
}

/// Returns the place of a source inside the gas, or nothing for one that shines in from an edge.
inline std::optional<Point> pointOf(const Scenario& scenario, const Source& source) {
    const auto* const x = std::get_if<Quantity>(&source.position);
    return x != nullptr ? std::optional(Point{x->cgs(), heightOf(scenario, source.y)}) : std::nullopt;
}

/// Returns the y of the line of sight until the user moves it. It goes through the first point source.
double usualSightHeight(const Scenario& scenario);

} // namespace ionfront
