#pragma once

#include "core/scenario/mesh.h"
#include "core/solver/slice/ring.h"

#include <stop_token>

namespace ionfront {

/// The numbers of every cell of a slice, cell by cell as CellLayout says.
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
    /// The cones of a source can be swept at once, each changing its inner cells. Neighbours share their edges.
    enum class Cells : std::uint8_t { Inner, Edges };

    static std::vector<Cone> of(const Scenario& scenario, const Source& source);

    /// Adds its light to the cells' sums, or with a sign of -1 takes it out.
    void deposit(SliceCells& plane, Cells which, double sign) const;

    /// Finds its light anew, ring after ring until one is dark. The sums must be without it.
    void sweep(const Coefficients& coefficients, SliceCells& plane, Ring& ring, const std::stop_token& stop);

    void darken();

private:
    /// Places along a ring.
    struct Span {
        int first = 0;
        int end = 0;
    };

    [[nodiscard]] int cellAt(int ring, int place) const { return start_ + ring * outward_ + place * along_; }
    [[nodiscard]] Span innerOf(int ring, Span span) const;
    void keep(SliceCells& plane, const Ring& ring);

    Beam beam_ = Beam::Point;
    int start_ = 0;   ///< the cell at place 0 of ring 0
    int outward_ = 0; ///< the strides in cells from ring to ring, and along one
    int along_ = 0;
    int rings_ = 0;
    int axis_ = 0;
    Span whole_;
    int firstEdge_ = 0; ///< the first ring whose edges are its own, and not a neighbour's

    std::vector<Span> lit_;    ///< by ring
    std::vector<float> light_; ///< for each of those cells, 1/p and then each group's F
};

} // namespace ionfront
