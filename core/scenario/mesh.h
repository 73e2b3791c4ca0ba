#pragma once

#include "core/scenario/place.h"

#include <cmath>

namespace ionfront {

/// The numbers of the cells along one axis of a mesh.
struct CellLine {
    int first = 0;
    int stride = 1;
    int size = 0;

    int operator[](int index) const { return first + index * stride; }

    /// Returns how far along the line a cell lies, or nothing if it is not on it.
    [[nodiscard]] std::optional<int> indexOf(int cell) const {
        const int index = (cell - first) / stride;
        return index >= 0 && index < size && (*this)[index] == cell ? std::optional(index) : std::nullopt;
    }
    bool operator==(const CellLine&) const = default;
};

/// The equal cells of any geometry. They are numbered along x first, then along y, then along z. A slab or a sphere
/// has one row, and a slice has one layer.
struct Mesh {
    int columns = 1;
    int rows = 1;
    int layers = 1;
    double dx = 1; ///< The side of a cell, in cm.
    bool periodic = false;

    static Mesh of(const Scenario& scenario);

    [[nodiscard]] int size() const { return columns * rows * layers; }
    [[nodiscard]] double height() const { return rows * dx; }

    /// Returns the extent of a column, a row or a layer along its own axis.
    [[nodiscard]] Interval spanOf(int index) const { return {index * dx, (index + 1) * dx}; }
    [[nodiscard]] int columnAt(double x) const { return indexAt(x, columns); }
    [[nodiscard]] int rowAt(double y) const { return indexAt(y, rows); }
    [[nodiscard]] int cellAt(Point place) const { return rowAt(place.y) * columns + columnAt(place.x); }
    [[nodiscard]] int layerAt(double z) const { return indexAt(z, layers); }
    [[nodiscard]] int cellHolding(Place place) const {
        return layerAt(place.z) * rows * columns + cellAt({place.x, place.y});
    }
    [[nodiscard]] Place placeOf(int cell) const {
        return {centreOf(cell).x, centreOf(cell).y, spanOf(cell / columns / rows).middle()};
    }

    /// Returns a plane of this mesh. A slice has only its own, whichever is asked for.
    [[nodiscard]] CutPlane possible(const CutPlane& plane) const { return layers > 1 ? plane : CutPlane(); }

    /// Returns the cells that a line of sight goes through.
    [[nodiscard]] CellLine cellsAlong(const Sight& sight) const {
        const CutPlane plane = possible(sight.plane);
        return {cellHolding(plane.placeOf({0, sight.height})), strideAlong(plane.across()), columns};
    }

    /// Returns by how much the numbers of two cells differ that are neighbours along an axis.
    [[nodiscard]] int strideAlong(Coordinate axis) const {
        return axis == Coordinate::X ? 1 : axis == Coordinate::Y ? columns : columns * rows;
    }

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

/// The cells of a mesh that a plane goes through, numbered as those of a slice are.
class PlaneCells {
public:
    PlaneCells(const Mesh& whole, const CutPlane& plane)
        : mesh_{.columns = whole.columns, .rows = whole.rows, .dx = whole.dx},
          firstRow_(whole.cellsAlong({plane})),
          rowStride_(whole.strideAlong(whole.possible(plane).up())) {}

    [[nodiscard]] const Mesh& mesh() const { return mesh_; }

    /// Returns the number that one of the plane's cells has in the whole mesh.
    int operator[](int cell) const { return firstRow_[cell % mesh_.columns] + cell / mesh_.columns * rowStride_; }

private:
    Mesh mesh_;
    CellLine firstRow_;
    int rowStride_;
};

/// Gives the volume of each cell, to any scale. Only a sphere's cells differ.
class RelativeVolumes {
public:
    explicit RelativeVolumes(const Scenario& scenario);

    double operator[](int cell) const { return volumes_.empty() ? 1 : volumes_[cell]; }

private:
    std::vector<double> volumes_;
};

/// Cuts a range into `from` equal parts, and also into `to` equal parts. Calls `take` with each part of the first cut
/// that overlaps part `nth` of the second, and with the share of part `nth` that it covers.
template <class Take>
void forOverlaps(int from, int to, int nth, Take take) {
    const Interval span = Interval{1.0 * nth, nth + 1.0}.scaled(1.0 * from / to);
    for (auto part = static_cast<int>(span.from); part < from && part < span.to; ++part) {
        take(part, (span.clamp(part + 1) - span.clamp(part)) / span.size());
    }
}

} // namespace ionfront
