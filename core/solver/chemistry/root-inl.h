// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_ROOT_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_ROOT_INL_H
#undef IONFRONT_ROOT_INL_H
#else
#define IONFRONT_ROOT_INL_H
#endif

#include "core/physics/constants.h"
#include "core/solver/chemistry/dual-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Newton's method gets this many evaluations before the slower methods take over.
inline constexpr int usualAttempts = 12;

/// Solves equation (28) of docs/methods.md, u = F(u), by Newton–Raphson iteration with a bracketing fallback. The
/// unknowns u are a cell's fractions of absorbers and then, with heating, its temperature. The cell is left evaluated
/// within its tolerance of the root. Moving its results along their slopes by `change` then leaves an error of the
/// square of that, at no further evaluation.
template <class Cell>
class Root {
public:
    static constexpr int count = Cell::unknowns;
    using Unknowns = std::array<Vec, count>;

    Unknowns unknowns;
    Unknowns change;
    Mask found;

    /// Sets the first guess of unknown i, from its value at the start of the step and the expected offset of its mean.
    HWY_INLINE void guess(int i, Vec start, Vec meanOffset) {
        unknowns[i] = min(max(max(start + meanOffset, start * all(0.5)), lowest(i)), highest(i));
    }

    /// Returns whether the unknowns, at which the cell has been evaluated, are its root. If not, it takes a Newton
    /// step, limited so that it goes not much further than fixed-point iteration would.
    HWY_INLINE bool settles(const Cell& cell) {
        newtonStep<count - 1>(cell);
        if (everywhere(found)) {
            return true;
        }
        for (int i = 0; i < count; ++i) {
            const double reach = isTemperature(i) ? 1.5 : 16;
            const Vec least = max(min(unknowns[i], cell.image[i].value) * all(1 / reach), lowest(i));
            const Vec most = min(max(unknowns[i], cell.image[i].value) * all(reach), highest(i));
            const Vec next = unknowns[i] + change[i];
            // A step that is not a number ends at the lower limit.
            unknowns[i] = choose(next > least, min(next, most), least);
        }
        return false;
    }

    /// Takes Newton steps from the present guess, and returns whether they converge.
    HWY_INLINE bool iterate(Cell& cell, int attempts) {
        for (int attempt = 0; attempt < attempts; ++attempt) {
            evaluate(cell);
            if (settles(cell)) {
                return true;
            }
        }
        return false;
    }

    /// Finds the root by slower and safer methods, where Newton's method has not converged.
    HWY_INLINE void search(Cell& cell) {
        if constexpr (count > 1) {
            if (settlesFromIonised(cell)) {
                return;
            }
        }
        bracket<count - 1>(cell);
        for (int i = 0; i < count; ++i) {
            change[i] = onlyWhere(found, change[i]);
        }
    }

    static constexpr bool isTemperature(int i) { return i == Cell::absorberCount; }
    static HWY_INLINE Vec lowest(int i) { return all(isTemperature(i) ? constants::coldestGas : 0); }
    static HWY_INLINE Vec highest(int i) { return all(isTemperature(i) ? constants::hottestGas : 1); }

private:
    HWY_INLINE void evaluate(Cell& cell) const {
        if constexpr (Cell::plain) {
            cell.illuminate(unknowns);
            cell.react(unknowns);
        } else {
            evaluateOutOfLine(cell);
        }
    }

    /// This is not inlined, so that the large equations are compiled only once.
    HWY_NOINLINE HWY_FLATTEN void evaluateOutOfLine(Cell& cell) const {
        cell.illuminate(unknowns);
        cell.react(unknowns);
    }
    /// Restarts Newton's method from fully ionised gas, and returns whether it converges. Collisions make an avalanche
    /// of electrons, and the method runs away from that root if it starts with too few.
    HWY_NOINLINE bool settlesFromIonised(Cell& cell) {
        for (int i = 0; i < Cell::absorberCount; ++i) {
            unknowns[i] = onlyWhere(found, unknowns[i]);
        }
        return iterate(cell, 60);
    }

    /// Computes the Newton step for the unknowns up to Last, by Gaussian elimination. Returns what is left of Last's
    /// residual once the others are eliminated.
    template <int Last>
    HWY_INLINE Vec newtonStep(const Cell& cell) {
        std::array<Dual<count>, Last + 1> rows;
        Mask exact = Mask::first(lanes);
        for (int i = 0; i <= Last; ++i) {
            rows[i] = cell.image[i] - unknowns[i];
            rows[i].slope[i] = rows[i].slope[i] - all(1);
            exact = exact & (abs(rows[i].value) <= unknowns[i] * all(1e-15));
        }
        for (int i = 0; i < Last; ++i) {
            for (int j = i + 1; j <= Last; ++j) {
                rows[j] = rows[j] - rows[i] * (rows[j].slope[i] / rows[i].slope[i]);
            }
        }
        found = Mask::first(lanes);
        for (int i = Last; i >= 0; --i) {
            Vec residual = rows[i].value;
            for (int j = i + 1; j <= Last; ++j) {
                residual = residual + rows[i].slope[j] * change[j];
            }
            change[i] = exceptWhere(exact, -residual / rows[i].slope[i]);
            // Both the neutral and the ionised share need their digits; cooling is steep in the temperature.
            const Vec scale = isTemperature(i) ? unknowns[i] * all(0.1) : min(unknowns[i], all(1 + 1e-8) - unknowns[i]);
            // In almost neutral gas, the rounding of 1 - y is enough to move the temperature.
            const Vec noise =
                isTemperature(i) ? min(abs(cell.image[i].slope[0]) * all(1e-15), scale * all(0.01)) : all(1e-60);
            found = found & (abs(change[i]) <= scale * all(cell.tolerance()) + noise);
        }
        return rows[Last].value;
    }

    /// Finds the root by Newton steps safeguarded with geometric bisection, as thick cells and long steps need. F maps
    /// each unknown's range into itself, so a root lies in it. Unknown Last is kept bracketed, and the unknowns before
    /// it are solved for at each trial.
    template <int Last>
    HWY_NOINLINE HWY_FLATTEN void bracket(Cell& cell) {
        Vec low = lowest(Last);
        Vec high = highest(Last);
        Vec lastMove = high + high;
        for (int iteration = 0;; ++iteration) {
            if constexpr (Last == 0) {
                evaluate(cell);
            } else {
                bracket<Last - 1>(cell);
            }
            const Mask rootAbove = newtonStep<Last>(cell) > all(0);
            const Vec now = unknowns[Last];
            low = choose(rootAbove, now, low);
            high = choose(rootAbove, high, now);
            const Mask finished = found | (high - low <= high * all(1e-15) + all(negligible));
            if (everywhere(finished) || iteration == 120) {
                return;
            }
            const Vec newton = now + change[Last];
            const Mask shrinks = abs(change[Last]) < lastMove * all(0.5);
            const Mask trusted = shrinks & (newton >= low) & (newton <= high);
            const Vec middle = sqrt(max(low, high * all(1e-6)) * high);
            unknowns[Last] = choose(finished, now, choose(trusted, newton, middle));
            lastMove = abs(unknowns[Last] - now);
        }
    }
};

/// Takes the vector of cells at a place through its step, by whatever method it needs.
template <class Cell, class... Place>
HWY_NOINLINE HWY_FLATTEN void stepSafely(Place&... place) {
    Cell cell;
    Root<Cell> root;
    cell.enter(place..., root);
    if (!root.iterate(cell, usualAttempts)) {
        root.search(cell);
    }
    cell.leave(root);
}

/// Does the same as stepSafely(). A plain cell fits into the processor's registers as long as no other function is
/// given its address, so it has only Newton's method. Where that fails, the general equations take over.
template <template <class> class CellOf, class Gas, class... Place>
HWY_INLINE void stepCells(Place&... place) {
    if constexpr (Gas::plain) {
        CellOf<Gas> cell;
        Root<CellOf<Gas>> root;
        cell.enter(place..., root);
        if (HWY_LIKELY(root.iterate(cell, usualAttempts))) {
            cell.leave(root);
            return;
        }
    }
    stepSafely<CellOf<typename Gas::InGeneral>>(place...);
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
