// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_RINGS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_RINGS_INL_H
#undef IONFRONT_RINGS_INL_H
#else
#define IONFRONT_RINGS_INL_H
#endif

#include "core/solver/chemistry/chemistry-inl.h"
#include "core/solver/chemistry/root-inl.h"
#include "core/solver/slice/ring.h"

#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Adds the source's light to the cells by equation (34), and returns the length of its path through them, in cells.
HWY_INLINE Vec addBeam(Ring& ring, int index) {
    const int place = ring.first + index;
    const bool spreads = ring.beam == Beam::Point && ring.number > 0;
    const double k = ring.number;
    const Vec offset = Vec::countingFrom(place - ring.axis);
    const Vec slant = spreads ? abs(offset) * all(1 / k) : all(0);
    const Vec path = spreads ? sqrt(all(1) + slant * slant) : all(ring.beam == Beam::Point ? 0.5 : 1);
    const Vec perPath = all(1) / path;
    const Vec dilution = spreads ? perPath * perPath * all(1 / (4 * std::numbers::pi * (k * k + 1.0 / 12)))
                                 : all(ring.beam == Beam::Point ? 3 / std::numbers::pi : 1);
    store(perPath, &ring.results[ring.perPathLine()][index]);
    // Two cones share a cell on a diagonal, and all four share the source's own cell.
    const Vec ownShare =
        spreads ? choose(abs(offset) == all(k), all(0.5), all(1)) : all(ring.beam == Beam::Point ? 0.25 : 1);
    for (int g = 0; g < ring.layout.groups; ++g) {
        const Vec flux = onlyWhere(Mask::first(ring.count - index),
                                   load(&ring.transmissions[g][index]) * dilution * all(ring.brightness[g]));
        store(flux * ownShare, &ring.results[ring.beamLine(g)][index]);
        addTo(&ring.cells[ring.layout.flux(g)][index], flux);
        addTo(&ring.cells[ring.layout.fluxOverPath(g)][index], flux * perPath);
    }
    // The count of crossed cells is only a guide to the step, so short characteristics are good enough for it.
    const double* const last = &ring.crossedBefore[0][place];
    const Vec inner = choose(offset > all(0), load(last - 1), load(last + 1));
    store(slant * inner + (all(1) - slant) * load(last), &ring.crossed[0][place]);
    return path;
}

/// Replaces the sum B of equation (35) in place by the mean path, A/B.
HWY_INLINE void averagePaths(Ring& ring, int index) {
    for (int g = 0; g < ring.layout.groups; ++g) {
        double* const sum = &ring.cells[ring.layout.flux(g)][index];
        double* const overPath = &ring.cells[ring.layout.fluxOverPath(g)][index];
        const Vec flux = onlyWhere(Mask::first(ring.count - index), max(load(sum), all(0)));
        store(flux, sum);
        store(min(max(flux / max(load(overPath), all(negligible)), all(0.5)), all(std::numbers::sqrt2)), overPath);
    }
}

/// Represents the gas of one SIMD vector of cells on a ring, in the light of all sources.
template <class Gas>
class RingCell : public Gas {
public:
    using Unknowns = typename Gas::Unknowns;

    HWY_INLINE void enter(const Coefficients& coefficients, Ring& ring, int index, const Vec& path,
                          Root<RingCell>& root) {
        path_ = path;
        coefficients_ = &coefficients;
        ring_ = &ring;
        index_ = index;
        inside_ = Mask::first(ring.count - index);
        typename Gas::State start;
        for (int i = 0; i < Gas::unknowns; ++i) {
            start.values[i] = cell(CellLayout::gas(i));
            root.guess(i, start.values[i], cell(ring.layout.meanOffset(i)));
        }
        start.heliumIII = Gas::helium ? cell(CellLayout::gas(Gas::unknowns)) : all(0);
        this->begin(coefficients, 0, cell(CellLayout::density), start, all(1));
    }

    [[nodiscard]] double tolerance() const { return ring_->tolerance; }

    HWY_INLINE void illuminate(const Unknowns& means) {
        this->absorb([&, columns = this->columnsOf(means)](std::size_t g, const GroupCoefficients& group)
                         HWY_ATTR { return meanLight(static_cast<int>(g), wholeDepthOf(group, columns)); });
    }

    HWY_INLINE void leave(const Root<RingCell>& root) {
        Unknowns means;
        for (int i = 0; i < Gas::unknowns; ++i) {
            means[i] = max(root.unknowns[i] + root.change[i], all(0));
            store(means[i] - this->start()[i], &ring_->results[i][index_]);
        }
        const typename Gas::State end = this->end(root.change);
        const Vec moved = onlyWhere(inside_, this->moved(end));
        ring_->unsolved = ring_->unsolved || anywhere(inside_ & !root.found);
        ring_->beam != Beam::None ? passBeamOn(means, moved) : finishStep(means, end, moved);
    }

private:
    /// Returns a group's mean light Ī in the cell by equation (35), with its derivative by `depth`, which is the
    /// optical depth straight across the cell.
    [[nodiscard]] HWY_INLINE Dual<1> meanLight(int group, Vec depth) const {
        const Vec flux = cell(ring_->layout.flux(group));
        const Vec path = cell(ring_->layout.fluxOverPath(group));
        return everywhere(flux == all(0)) ? Dual<1>::constant(flux)
                                          : Gas::Scheme::weights(Dual<1>{depth * path, {path}}).mean * flux;
    }

    HWY_INLINE void passBeamOn(const Unknowns& means, Vec moved) {
        Ring& ring = *ring_;
        const typename Gas::Columns columns = this->columnsOf(means);
        Mask lit = Mask::first(0);
        for (int g = 0; g < ring.layout.groups; ++g) {
            const Vec flux = load(&ring.results[ring.beamLine(g)][index_]);
            // A cell on a diagonal dims the rays beside it even if its own is dark, so no group is passed over near
            // one.
            if (const Mask shines = flux > all(0); anywhere(shines) || index_ == 0 || index_ + lanes >= ring.count) {
                const Vec depth = wholeDepthOf(coefficients_->groups[g], columns);
                const Weights<1> weights = Gas::Scheme::weights(Dual<1>::constant(depth * path_));
                store(weights.end.value, &ring.transmissions[g][index_]);
                addTo(ring.lost.data(), flux * weights.mean.value * depth);
                lit = lit | shines;
            }
        }
        double* const crossed = &ring.crossed[0][ring.first + index_];
        store(onlyWhere(lit, load(crossed) + moved), crossed);
        if (anywhere(load(crossed) > all(ring.mostCrossed))) {
            ring.mostCrossed = largestOf(load(crossed));
        }
    }

    HWY_INLINE void finishStep(const Unknowns& means, const typename Gas::State& end, Vec moved) {
        const auto put = [&](int line, Vec value) HWY_ATTR { store(value, &ring_->results[line][index_]); };
        const typename Gas::Columns columns = this->columnsOf(means);
        Vec light = all(0);
        Vec photoRate = all(0);
        for (int g = 0; g < ring_->layout.groups; ++g) {
            const Vec depth = wholeDepthOf(coefficients_->groups[g], columns);
            const Vec acting = meanLight(g, depth).value;
            addTo(ring_->absorbed.data(), acting * depth);
            light = light + acting;
            photoRate = photoRate + acting * all(coefficients_->groups[g].crossSection[0]);
        }
        put(ring_->lightLine(), light);
        put(ring_->photoRateLine(), photoRate);
        put(ring_->movedLine(), moved);
        for (int i = 0; i < Gas::unknowns; ++i) {
            put(ring_->endLine(i), end.values[i]);
        }
        if constexpr (Gas::helium) {
            put(ring_->endLine(Gas::unknowns), end.heliumIII);
        }
    }

    [[nodiscard]] HWY_INLINE Vec cell(int line) const { return load(&ring_->cells[line][index_]); }

    const Coefficients* coefficients_;
    Ring* ring_;
    int index_;
    Mask inside_;
    Vec path_;
};

template <class Gas>
HWY_NOINLINE HWY_FLATTEN void solveCellsOf(const Coefficients& coefficients, Ring& ring) {
    for (int index = 0; index < ring.count; index += lanes) {
        const Vec path = ring.beam != Beam::None ? addBeam(ring, index) : all(1);
        averagePaths(ring, index);
        stepCells<RingCell, Gas>(coefficients, ring, index, path);
    }
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
