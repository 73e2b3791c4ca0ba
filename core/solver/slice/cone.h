#pragma once

#include "core/scenario/mesh.h"
#include "core/solver/slice/ray_fan.h"

#include <stop_token>

namespace ionfront {

/// Holds the numbers of every cell of a slice. Those of one cell lie together, in the order of CellLayout.
struct SliceCells {
    CellLayout layout;
    std::vector<double> values;

    [[nodiscard]] double* operator[](int cell) { return &values[static_cast<std::size_t>(cell) * layout.size()]; }

    /// Fills a ring's cells, which lie `stride` apart from `first` on.
    void copyInto(Ring& ring, int first, int stride);
};

/// A part of a slice that one source lights without passing through any other part: a quarter around a point, between
/// two diagonals, or some rows of a plane wave. It keeps what it last sent into each cell, to take that out of the sums
/// again.
class Cone {
public:
    /// Selects a cone's inner cells or its edges. The cones of a source can be swept in parallel while each changes
    /// only its inner cells, because neighbouring cones share only their edges.
    enum class Cells : std::uint8_t { Inner, Edges };

    static std::vector<Cone> of(const Scenario& scenario, const Source& source);

    /// Adds the cone's light to the cells' sums, or takes it out if `sign` is -1.
    void deposit(SliceCells& plane, Cells which, double sign) const;

    /// Computes the cone's light by tracing its rays, ring after ring until one is dark. Its earlier light must have
    /// been taken out of the cells' sums. The new light is added to the inner cells, but not to the edges.
    void sweep(const Coefficients& coefficients, const RayWeights& weights, SliceCells& plane, Ring& ring,
               const std::stop_token& stop);

    void darken();

    /// Returns a measure of the work that the last sweep took.
    [[nodiscard]] std::size_t litSize() const { return light_.size(); }

private:
    [[nodiscard]] int cellAt(int ring, int place) const { return start_ + ring * ringStride_ + place * placeStride_; }
    [[nodiscard]] IndexSpan innerOf(int ring, IndexSpan span) const;
    void storeRing(SliceCells& plane, const Ring& ring);

    Beam beam_ = Beam::Point;
    int start_ = 0;      ///< The index of the cell at place 0 of ring 0.
    int ringStride_ = 0; ///< The change of a cell's index from one ring to the next.
    int placeStride_ = 0;
    int rings_ = 0;
    int axis_ = 0;
    IndexSpan allPlaces_;

    std::vector<IndexSpan> litSpans_; ///< The lit places of each ring.
    std::vector<float> light_;        ///< For each lit cell, this holds 1/p and then each group's flux F.
};

} // namespace ionfront
