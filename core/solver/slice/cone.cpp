#include "core/solver/slice/cone.h"

namespace ionfront {

namespace {

/// Adds the light that a cone keeps for a cell to the cell's sums A and B of equation (35).
void addLight(const CellLayout& layout, const float* light, double sign, double* cell) {
    for (int group = 0; group < layout.groups; ++group) {
        cell[layout.flux(group)] += sign * light[1 + group];
        cell[layout.fluxOverPath(group)] += sign * light[1 + group] * light[0];
    }
}

} // namespace

void SliceCells::copyInto(Ring& ring, int first, int stride) {
    const int size = layout.size();

    const int filled = (ring.count + RingLines::margin - 1) / RingLines::margin * RingLines::margin;
    const double* const firstCell = (*this)[first];
    const std::ptrdiff_t step = static_cast<std::ptrdiff_t>(stride) * size;
    const int count = ring.count;
    for (int line = 0; line < size; ++line) {
        double* const into = ring.cells[line];
        for (int i = 0; i < count; ++i) {
            into[i] = firstCell[i * step + line];
        }
        std::fill(into + count, into + filled, into[count - 1]);
    }
}

std::vector<Cone> Cone::of(const Scenario& scenario, const Source& source) {
    constexpr int count = 4;
    const Mesh grid = Mesh::of(scenario);
    const std::optional<Place> point = placeOf(scenario, source);
    const bool fromRight = !point && std::get<Edge>(source.position) == Edge::Right;
    const int column = point ? grid.columnAt(point->x) : fromRight ? grid.columns - 1 : 0;
    const int row = point ? grid.rowAt(point->y) : 0;
    std::vector<Cone> cones(count);
    for (int i = 0; i < count; ++i) {
        Cone& cone = cones[i];
        const bool horizontal = !point || i < 2;
        const bool backward = point ? i % 2 == 1 : fromRight;
        const int from = horizontal ? column : row;
        cone.beam_ = point ? Beam::Point : Beam::PlaneWave;
        cone.start_ = horizontal ? column : row * grid.columns;
        cone.ringStride_ = (backward ? -1 : 1) * (horizontal ? 1 : grid.columns);
        cone.placeStride_ = horizontal ? grid.columns : 1;
        cone.rings_ = backward ? from + 1 : (horizontal ? grid.columns : grid.rows) - from;
        cone.axis_ = horizontal ? row : column;
        cone.allPlaces_ = point ? IndexSpan{0, horizontal ? grid.rows : grid.columns}
                                : IndexSpan{grid.rows * i / count, grid.rows * (i + 1) / count};
    }
    return cones;
}

IndexSpan Cone::innerOf(int ring, IndexSpan span) const {
    return beam_ == Beam::Point ? IndexSpan{std::max(span.first, axis_ - ring + 1), std::min(span.end, axis_ + ring)}
                                : span;
}

void Cone::deposit(SliceCells& plane, Cells which, double sign) const {
    const int groups = plane.layout.groups;
    const CellLayout layout = plane.layout;
    const float* kept = light_.data();
    for (int ring = 0; ring < std::ssize(litSpans_); ++ring) {
        const IndexSpan span = litSpans_[ring];
        const auto add = [&](int place) {
            addLight(layout, kept + static_cast<std::ptrdiff_t>(place - span.first) * (groups + 1), sign,
                     plane[cellAt(ring, place)]);
        };
        if (which == Cells::Inner) {
            for (IndexSpan inner = innerOf(ring, span); inner.first < inner.end; ++inner.first) {
                add(inner.first);
            }
        } else if (beam_ == Beam::Point) {
            if (span.first == axis_ - ring) {
                add(span.first);
            }
            if (ring > 0 && span.end - 1 == axis_ + ring) {
                add(span.end - 1);
            }
        }
        kept += static_cast<std::ptrdiff_t>(span.end - span.first) * (groups + 1);
    }
}

void Cone::darken() {
    litSpans_.clear();
    light_.clear();
}

void Cone::sweep(const Coefficients& coefficients, const RayWeights& weights, SliceCells& plane, Ring& ring,
                 const std::stop_token& stop) {
    darken();
    ring.beam = beam_;
    ring.axis = axis_;
    std::fill(&ring.crossedBefore[0][allPlaces_.first - 1], &ring.crossedBefore[0][allPlaces_.end + 1], 0);
    RayFan rays(beam_, plane.layout.groups, axis_, allPlaces_);
    for (ring.number = 0; ring.number < rings_ && !stop.stop_requested(); ++ring.number) {
        rays.enter(ring, weights);
        if (ring.count == 0) {
            return;
        }
        plane.copyInto(ring, cellAt(ring.number, ring.first), placeStride_);
        solveRing(coefficients, ring);
        storeRing(plane, ring);
        rays.leave(ring);
        // The next ring reads up to two places beyond each end.
        std::fill_n(&ring.crossed[0][ring.first - 2], 2, 0);
        std::fill_n(&ring.crossed[0][ring.first + ring.count], 2, 0);
        std::swap(ring.crossedBefore, ring.crossed);
    }
}

/// Stores the light of a solved ring, and adds it to the inner cells. It also stores the means that were found, as the
/// first guess for the next source.
void Cone::storeRing(SliceCells& plane, const Ring& ring) {
    const int lines = plane.layout.groups + 1;
    const IndexSpan span = litSpans_.emplace_back(IndexSpan{ring.first, ring.first + ring.count});
    const std::size_t kept = light_.size();
    if (const std::size_t needed = kept + static_cast<std::size_t>(ring.count) * lines; needed > light_.capacity()) {
        light_.reserve(needed + needed / 8); // Doubling the capacity would break the limit on memory.
    }
    light_.resize(kept + static_cast<std::size_t>(ring.count) * lines);
    for (int line = 0; line < lines; ++line) {
        const double* const values = ring.results[ring.perPathLine() + line];
        for (int i = 0; i < ring.count; ++i) {
            light_[kept + static_cast<std::size_t>(i) * lines + line] = static_cast<float>(std::min(values[i], 1e38));
        }
    }
    const IndexSpan inner = innerOf(ring.number, span);
    const CellLayout layout = plane.layout;
    for (int place = inner.first; place < inner.end; ++place) {
        const int i = place - span.first;
        double* const cell = plane[cellAt(ring.number, place)];
        addLight(layout, &light_[kept + static_cast<std::size_t>(i) * lines], 1, cell);
        for (int unknown = 0; unknown < layout.unknowns; ++unknown) {
            cell[layout.meanOffset(unknown)] = ring.results[unknown][i];
        }
    }
}

} // namespace ionfront
