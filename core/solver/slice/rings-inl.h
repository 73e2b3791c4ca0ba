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

/// Represents the gas of one SIMD vector of cells on a ring, in the light of all sources.
template <class Gas>
class RingCell : public Gas {
public:
    using Unknowns = typename Gas::Unknowns;

    HWY_INLINE void enter(const Coefficients& coefficients, Ring& ring, int index, Root<RingCell>& root) {
        coefficients_ = &coefficients;
        ring_ = &ring;
        index_ = index;
        inside_ = hn::FirstN(Tag(), ring.count - index);
        typename Gas::State start;
        for (int i = 0; i < Gas::unknowns; ++i) {
            start.values[i] = cell(CellLayout::gas(i));
            root.guess(i, start.values[i], cell(ring.layout.meanOffset(i)));
        }
        start.heliumIII = Gas::helium ? cell(CellLayout::gas(Gas::unknowns)) : all(0);
        this->begin(coefficients, 0, cell(CellLayout::density), start, all(1));
        if (ring.beam != Beam::None) {
            addBeam();
        }
        for (int g = 0; g < ring.layout.groups; ++g) {
            // The sum B of equation (19) is replaced in place by the mean path, A/B.
            const Vec flux = hn::IfThenElseZero(inside_, hn::Max(cell(ring.layout.flux(g)), all(0)));
            const Vec path = flux / hn::Max(cell(ring.layout.fluxOverPath(g)), all(negligible));
            store(flux, &ring.cells[ring.layout.flux(g)][index]);
            store(hn::Min(hn::Max(path, all(0.5)), all(std::numbers::sqrt2)),
                  &ring.cells[ring.layout.fluxOverPath(g)][index]);
        }
    }

    HWY_INLINE void illuminate(const Unknowns& means) {
        this->absorb([&, columns = this->columnsOf(means)](std::size_t g, const GroupCoefficients& group)
                         HWY_ATTR { return actingLight(static_cast<int>(g), depthOf(group, columns)); });
    }

    HWY_INLINE void leave(const Root<RingCell>& root) {
        Unknowns means;
        for (int i = 0; i < Gas::unknowns; ++i) {
            means[i] = hn::Max(root.unknowns[i] + root.change[i], all(0));
            store(means[i] - this->start()[i], &ring_->results[i][index_]);
        }
        const typename Gas::State end = this->end(root.change);
        const Vec moved = hn::IfThenElseZero(inside_, this->moved(end));
        ring_->unsolved = ring_->unsolved || !hn::AllFalse(Tag(), hn::AndNot(root.found, inside_));
        ring_->beam != Beam::None ? passBeamOn(means, moved) : finishStep(means, end, moved);
    }

private:
    /// A beam ends once less than this share of it is left, so that a sweep stops soon after its front.
    static constexpr double faintest = 1e-9;

    /// Adds the source's light to the cells by short characteristics, equation (18): the share that enters a cell is
    /// interpolated between two cells of the previous ring. That share is kept in `after` until the cells are solved.
    HWY_INLINE void addBeam() {
        Ring& ring = *ring_;
        const int place = ring.first + index_;
        const bool spreads = ring.beam == Beam::Point && ring.number > 0;
        const double k = ring.number;
        const Vec offset = hn::Iota(Tag(), place - ring.axis);
        const Vec slant = spreads ? hn::Abs(offset) * all(1 / k) : all(0);
        path_ = spreads ? hn::Sqrt(all(1) + slant * slant) : all(ring.beam == Beam::Point ? 0.5 : 1);
        const Vec perPath = all(1) / path_;
        const Vec dilution = spreads ? perPath * perPath * all(1 / (4 * std::numbers::pi * (k * k + 1.0 / 12)))
                                     : all(ring.beam == Beam::Point ? 3 / std::numbers::pi : 1);
        store(perPath, &ring.results[ring.perPathLine()][index_]);
        for (int g = 0; g <= ring.layout.groups; ++g) {
            const double* const last = &ring.before[g][place];
            const Vec inner = hn::IfThenElse(offset > all(0), load(last - 1), load(last + 1));
            const Vec share = hn::IfThenElseZero(inside_, slant * inner + (all(1) - slant) * load(last));
            store(share, &ring.after[g][place]);
            if (g < ring.layout.groups) {
                const Vec flux = share * dilution * all(ring.brightness[g]);
                store(flux, &ring.results[ring.beamLine(g)][index_]);
                addTo(&ring.cells[ring.layout.flux(g)][index_], flux);
                addTo(&ring.cells[ring.layout.fluxOverPath(g)][index_], flux * perPath);
            }
        }
    }

    /// Returns a group's mean light Ī in the cell by equation (19), with its derivative by `depth`, which is the
    /// optical depth straight across the cell.
    [[nodiscard]] HWY_INLINE Dual<1> actingLight(int group, Vec depth) const {
        const Vec flux = cell(ring_->layout.flux(group));
        const Vec path = cell(ring_->layout.fluxOverPath(group));
        return hn::AllTrue(Tag(), flux == all(0)) ? Dual<1>::constant(flux)
                                                  : Gas::Scheme::weights(Dual<1>{depth * path, {path}}).mean * flux;
    }

    HWY_INLINE void passBeamOn(const Unknowns& means, Vec moved) {
        Ring& ring = *ring_;
        const typename Gas::Columns columns = this->columnsOf(means);
        Mask lit = hn::FirstN(Tag(), 0);
        for (int g = 0; g < ring.layout.groups; ++g) {
            double* const share = &ring.after[g][ring.first + index_];
            if (const Mask shines = load(share) > all(0); !hn::AllFalse(Tag(), shines)) {
                const Vec left =
                    load(share) *
                    Gas::Scheme::weights(Dual<1>::constant(depthOf(coefficients_->groups[g], columns) * path_))
                        .end.value;
                store(hn::IfThenElseZero(left > all(faintest), left), share);
                lit = hn::Or(lit, shines);
            }
        }
        double* const crossed = &ring.after[ring.layout.groups][ring.first + index_];
        store(hn::IfThenElseZero(lit, load(crossed) + moved), crossed);
        if (!hn::AllFalse(Tag(), load(crossed) > all(ring.mostCrossed))) {
            ring.mostCrossed = hn::GetLane(hn::MaxOfLanes(Tag(), load(crossed)));
        }
    }

    HWY_INLINE void finishStep(const Unknowns& means, const typename Gas::State& end, Vec moved) {
        const auto put = [&](int line, Vec value) HWY_ATTR { store(value, &ring_->results[line][index_]); };
        const typename Gas::Columns columns = this->columnsOf(means);
        Vec light = all(0);
        Vec photoRate = all(0);
        for (int g = 0; g < ring_->layout.groups; ++g) {
            const Vec acting = actingLight(g, depthOf(coefficients_->groups[g], columns)).value;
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
HWY_NOINLINE void solveCellsOf(const Coefficients& coefficients, Ring& ring) {
    for (int index = 0; index < ring.count; index += Gas::interleave * lanes) {
        const int vectors = std::min(Gas::interleave, (ring.count - index + lanes - 1) / lanes);
        std::array<RingCell<Gas>, Gas::interleave> cells;
        std::array<Root<RingCell<Gas>>, Gas::interleave> roots;
        for (int i = 0; i < vectors; ++i) {
            cells[i].enter(coefficients, ring, index + i * lanes, roots[i]);
        }
        solveInterleaved(cells, roots, vectors);
        for (int i = 0; i < vectors; ++i) {
            cells[i].leave(roots[i]);
        }
    }
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
