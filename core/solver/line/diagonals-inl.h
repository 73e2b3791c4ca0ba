// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_DIAGONALS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_DIAGONALS_INL_H
#undef IONFRONT_DIAGONALS_INL_H
#else
#define IONFRONT_DIAGONALS_INL_H
#endif

#include "core/solver/chemistry/chemistry-inl.h"
#include "core/solver/chemistry/root-inl.h"
#include "core/solver/line/light-inl.h"

#include <hwy/cache_control.h>

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Represents the gas of one SIMD vector of cells on a diagonal of the x–t plane, in the light of the two streams.
template <class Gas>
class DiagonalCell : public Gas {
public:
    using Unknowns = typename Gas::Unknowns;

    /// Loads the cells as their step starts, and makes the first guess.
    HWY_INLINE void enter(const Pass& pass, CellVector place, bool gains, Root<DiagonalCell>& root) {
        pass_ = &pass;
        place_ = place;
        gains_ = gains;
        typename Gas::State start;
        forEachQuantity(start, [&](Vec& value, const CellValues& values, Recorded) HWY_ATTR { value = at(values); });
        this->begin(pass.coefficients, place.lane, at(pass.gas.density), start,
                    StreamLight<Gas>::inverseArea(pass, place));
        for (int i = 0; i < Gas::unknowns; ++i) {
            root.guess(i, start.values[i], at(pass.gas.nextMeanOffset[i]));
        }
    }

    static constexpr double tolerance() { return usualTolerance; }

    HWY_INLINE void illuminate(const Unknowns& means) {
        light_.illuminate(*pass_, place_, gains_, *this, this->columnsOf(means));
    }

    /// Takes the cells to the end of their step, and records the result.
    HWY_INLINE void leave(const Root<DiagonalCell>& root) {
        GasState& gas = pass_->gas;
        for (int i = 0; i < Gas::unknowns; ++i) {
            const Vec meanOffset = root.unknowns[i] + root.change[i] - this->start()[i];
            store(meanOffset + meanOffset - at(gas.meanOffset[i]), &gas.nextMeanOffset[i][place_.cell()]);
            store(meanOffset, &gas.meanOffset[i][place_.cell()]);
        }
        const typename Gas::Columns columns = this->columnsOf(root.unknowns);
        const typename Gas::Columns change = this->columnsOf(root.change);
        const Vec light = light_.transmit(*pass_, place_, gains_, *this, columns, change);
        record(arrayOf(*pass_, Recorded::Intensity), place_, light);
        addTo(&pass_->sums.light[place_.lane], light * at(gas.volume));
        if (!everywhere(root.found)) {
            addTo(&pass_->sums.unsolved[place_.lane], exceptWhere(root.found, at(gas.volume)));
        }
        storeGas(root.change);
    }

private:
    template <class Visit>
    HWY_INLINE void forEachQuantity(typename Gas::State& state, Visit visit) const {
        GasState& gas = pass_->gas;
        visit(state.values[0], gas.neutral, Recorded::NeutralFraction);
        if constexpr (Gas::helium) {
            visit(state.values[1], gas.heliumI, Recorded::HeliumI);
            visit(state.values[2], gas.heliumII, Recorded::HeliumII);
            visit(state.heliumIII, gas.heliumIII, Recorded::HeliumIII);
        }
        if constexpr (Gas::heated) {
            visit(state.values[Gas::absorberCount], gas.temperature, Recorded::Temperature);
        }
    }

    HWY_INLINE void storeGas(const Unknowns& change) {
        typename Gas::State end = this->end(change);
        forEachQuantity(end, [&](Vec value, CellValues& values, Recorded what) HWY_ATTR {
            store(value, &values[place_.cell()]);
            record(arrayOf(*pass_, what), place_, value);
        });
        const Vec density = at(pass_->gas.density);
        const Vec volume = at(pass_->gas.volume);
        const Vec moved = onlyWhere(volume > all(0), this->moved(end));
        StepSums& sums = pass_->sums;
        addTo(&sums.neutralColumn[place_.lane], density * end.values[0] * all(pass_->coefficients.dx));
        addTo(&sums.totalChange[place_.lane], moved);
        store(max(moved, load(&sums.largestChange[place_.lane])), &sums.largestChange[place_.lane]);
        this->countTerms(end, change, [&, atoms = density * volume](std::size_t term, Vec perAtom) HWY_ATTR {
            addTo(&sums.terms[term][place_.lane], atoms * perAtom);
            if constexpr (!Gas::plain) {
                record(pass_->amounts.terms[term], place_, atoms * perAtom);
            }
        });
    }

    [[nodiscard]] HWY_INLINE Vec at(const CellValues& values) const { return load(&values[place_.cell()]); }

    const Pass* pass_;
    CellVector place_;
    bool gains_;
    StreamLight<Gas> light_;
};

/// Adds each source's light to the step whose lane crosses the source's face on this diagonal.
inline void inject(const Pass& pass, const Part& part, int diagonal) {
    for (const Injection& injection : pass.injections) {
        const int lane = pass.coefficients.depth - 1 - (diagonal - injection.face);
        if (lane >= part.firstLane && lane < part.firstLane + pass.coefficients.partDepth) {
            for (std::size_t group = 0; group < pass.light.size(); ++group) {
                pass.light[group][lane] += injection.shares[group] * injection.brightness[lane];
            }
        }
    }
}

/// Prefetches the gas of a cell, since values that another core has just written take long to arrive.
template <class Gas>
HWY_INLINE void prefetchGas(const GasState& gas, std::size_t cell) {
    const auto fetch = [cell](const CellValues& values) { hwy::Prefetch(&values[std::min(cell, values.size() - 1)]); };
    fetch(gas.neutral);
    for (int i = 0; i < Gas::unknowns; ++i) {
        fetch(gas.meanOffset[i]);
        fetch(gas.nextMeanOffset[i]);
    }
    if constexpr (Gas::heated) {
        fetch(gas.temperature);
    }
    if constexpr (Gas::helium) {
        fetch(gas.heliumI);
        fetch(gas.heliumII);
        fetch(gas.heliumIII);
    }
}

/// Takes a part's steps across the gas in wavefront (hyperplane) order. A cell needs only its own past and its upwind
/// neighbour, so all cells on one diagonal of the x–t plane are solved together.
template <class Gas>
HWY_NOINLINE HWY_FLATTEN void marchDiagonals(const Pass& pass, const Part& part) {
    const Coefficients& coefficients = pass.coefficients;
    const bool gains = coefficients.glowsOrHoldsLight() || coefficients.hasUnresolvedAbsorbers();
    const int endLane = part.firstLane + coefficients.partDepth;
    const int end = coefficients.depth - 1 + coefficients.cells - part.firstLane;
    const int first = coefficients.depth - endLane;
    std::size_t offset = arrayOf(pass, Recorded::NeutralFraction).offsetOf(first / coefficients.partDepth, 0);
    int freeUntil = first;
    for (int diagonal = first; diagonal < end; ++diagonal, offset += coefficients.partDepth) {
        if (diagonal == freeUntil) {
            if (!part.reach(diagonal)) {
                return;
            }
            freeUntil += part.stride;
        }
        if (diagonal % 8 == 0) {
            prefetchGas<Gas>(pass.gas, diagonal + endLane + std::min(part.stride, 48));
        }
        inject(pass, part, diagonal);
        for (int lane = part.firstLane; lane < endLane; lane += lanes) {
            const CellVector place{diagonal, lane, offset + (lane - part.firstLane)};
            stepCells<DiagonalCell, Gas>(pass, place, gains);
        }
    }
    inject(pass, part, end);
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
