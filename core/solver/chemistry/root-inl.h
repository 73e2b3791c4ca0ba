// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_ROOT_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_ROOT_INL_H
#undef IONFRONT_ROOT_INL_H
#else
#define IONFRONT_ROOT_INL_H
#endif

#include "core/physics/constants.h"
#include "core/solver/chemistry/dual-inl.h"

#include <bit>

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Solves equation (6) of docs/model.md, u = F(u), by Newton–Raphson iteration with a bracketing fallback. The unknowns
/// u are a cell's fractions of absorbers and then, with heating, its temperature. The cell is left evaluated within
/// 1e-6 of the root. Moving its results along their slopes by `change` then leaves an error of 1e-12, at no further
/// evaluation.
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
        unknowns[i] = hn::Min(hn::Max(hn::Max(start + meanOffset, start * all(0.5)), lowest(i)), highest(i));
    }

    /// Returns whether the unknowns, at which the cell has been evaluated, are its root. If not, it takes a Newton
    /// step, limited so that it goes not much further than fixed-point iteration would.
    HWY_INLINE bool settles(const Cell& cell) {
        newtonStep<count - 1>(cell);
        if (hn::AllTrue(Tag(), found)) {
            return true;
        }
        for (int i = 0; i < count; ++i) {
            const double reach = isTemperature(i) ? 1.5 : 16;
            const Vec least = hn::Max(hn::Min(unknowns[i], cell.image[i].value) * all(1 / reach), lowest(i));
            const Vec most = hn::Min(hn::Max(unknowns[i], cell.image[i].value) * all(reach), highest(i));
            const Vec next = unknowns[i] + change[i];
            // A step that is not a number ends at the lower limit.
            unknowns[i] = hn::IfThenElse(next > least, hn::Min(next, most), least);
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
            change[i] = hn::IfThenElseZero(found, change[i]);
        }
    }

    static constexpr bool isTemperature(int i) { return i == Cell::absorberCount; }
    static HWY_INLINE Vec lowest(int i) { return all(isTemperature(i) ? constants::coldestGas : 0); }
    static HWY_INLINE Vec highest(int i) { return all(isTemperature(i) ? constants::hottestGas : 1); }

private:
    /// Restarts Newton's method from fully ionised gas, and returns whether it converges. Collisions make an avalanche
    /// of electrons, and the method runs away from that root if it starts with too few.
    HWY_NOINLINE bool settlesFromIonised(Cell& cell) {
        for (int i = 0; i < Cell::absorberCount; ++i) {
            unknowns[i] = hn::IfThenElseZero(found, unknowns[i]);
        }
        for (int attempt = 0; attempt < 60; ++attempt) {
            cell.illuminate(unknowns);
            cell.react(unknowns);
            if (settles(cell)) {
                return true;
            }
        }
        return false;
    }

    /// Computes the Newton step for the unknowns up to Last, by Gaussian elimination. Returns what is left of Last's
    /// residual once the others are eliminated.
    template <int Last>
    HWY_INLINE Vec newtonStep(const Cell& cell) {
        std::array<Dual<count>, Last + 1> rows;
        Mask exact = hn::FirstN(Tag(), hn::Lanes(Tag()));
        for (int i = 0; i <= Last; ++i) {
            rows[i] = cell.image[i] + hn::Neg(unknowns[i]);
            rows[i].slope[i] = rows[i].slope[i] - all(1);
            exact = hn::And(exact, hn::Abs(rows[i].value) <= unknowns[i] * all(1e-15));
        }
        for (int i = 0; i < Last; ++i) {
            for (int j = i + 1; j <= Last; ++j) {
                rows[j] = rows[j] - rows[i] * (rows[j].slope[i] / rows[i].slope[i]);
            }
        }
        found = hn::FirstN(Tag(), hn::Lanes(Tag()));
        for (int i = Last; i >= 0; --i) {
            Vec residual = rows[i].value;
            for (int j = i + 1; j <= Last; ++j) {
                residual = residual + rows[i].slope[j] * change[j];
            }
            change[i] = hn::IfThenZeroElse(exact, hn::Neg(residual) / rows[i].slope[i]);
            // Both the neutral and the ionised share need their digits; cooling is steep in the temperature.
            const Vec scale =
                isTemperature(i) ? unknowns[i] * all(0.1) : hn::Min(unknowns[i], all(1 + 1e-8) - unknowns[i]);
            // In almost neutral gas, the rounding of 1 - y is enough to move the temperature.
            const Vec noise = isTemperature(i)
                                  ? hn::Min(hn::Abs(cell.image[i].slope[0]) * all(1e-15), scale * all(0.01))
                                  : all(1e-60);
            found = hn::And(found, hn::Abs(change[i]) <= scale * all(1e-6) + noise);
        }
        return rows[Last].value;
    }

    /// Finds the root by Newton steps safeguarded with geometric bisection, as thick cells and long steps need. F maps
    /// each unknown's range into itself, so a root lies in it. Unknown Last is kept bracketed, and the unknowns before
    /// it are solved for at each trial.
    template <int Last>
    HWY_NOINLINE void bracket(Cell& cell) {
        Vec low = lowest(Last);
        Vec high = highest(Last);
        Vec lastMove = high + high;
        for (int iteration = 0;; ++iteration) {
            if constexpr (Last == 0) {
                cell.illuminate(unknowns);
                cell.react(unknowns);
            } else {
                bracket<Last - 1>(cell);
            }
            const Mask rootAbove = newtonStep<Last>(cell) > all(0);
            const Vec now = unknowns[Last];
            low = hn::IfThenElse(rootAbove, now, low);
            high = hn::IfThenElse(rootAbove, high, now);
            const Mask finished = hn::Or(found, high - low <= high * all(1e-15) + all(negligible));
            if (hn::AllTrue(Tag(), finished) || iteration == 120) {
                return;
            }
            const Vec newton = now + change[Last];
            const Mask shrinks = hn::Abs(change[Last]) < lastMove * all(0.5);
            const Mask trusted = hn::And(shrinks, hn::And(newton >= low, newton <= high));
            const Vec middle = hn::Sqrt(hn::Max(low, high * all(1e-6)) * high);
            unknowns[Last] = hn::IfThenElse(finished, now, hn::IfThenElse(trusted, newton, middle));
            lastMove = hn::Abs(unknowns[Last] - now);
        }
    }
};

/// Solves the first `vectors` of these cells. Their stages are interleaved, so that the processor has several
/// independent chains of operations to work on.
template <class Cell, std::size_t Interleave>
HWY_INLINE void solveInterleaved(std::array<Cell, Interleave>& cells, std::array<Root<Cell>, Interleave>& roots,
                                 int vectors) {
    constexpr int mostAttempts = 12;
    unsigned open = (1U << vectors) - 1; // This has a bit for each vector that has not converged.
    const auto forEachOpen = [&open](auto stage) HWY_ATTR {
        for (unsigned rest = open; rest != 0; rest &= rest - 1) {
            stage(std::countr_zero(rest));
        }
    };
    for (int attempt = 0; open != 0 && attempt < mostAttempts; ++attempt) {
        forEachOpen([&](int i) HWY_ATTR { cells[i].illuminate(roots[i].unknowns); });
        forEachOpen([&](int i) HWY_ATTR { cells[i].react(roots[i].unknowns); });
        forEachOpen([&](int i) HWY_ATTR { open ^= roots[i].settles(cells[i]) ? 1U << i : 0; });
    }
    forEachOpen([&](int i) HWY_ATTR { roots[i].search(cells[i]); });
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
