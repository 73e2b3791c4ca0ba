#include "core/solver/pass.h"

#include "core/solver/vector_targets.h"

#include <bit>

#define HWY_TARGET_INCLUDE "core/solver/pass.cpp"
#include <hwy/foreach_target.h>

#include "core/solver/cell-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

/// Adds each source's light to the step whose lane crosses the source's face on this diagonal.
void inject(const Pass& pass, int diagonal) {
    for (const Injection& injection : pass.injections) {
        const int lane = pass.coefficients.depth - 1 - (diagonal - injection.face);
        if (lane >= 0 && lane < pass.coefficients.depth) {
            for (std::size_t group = 0; group < pass.light.size(); ++group) {
                pass.light[group][lane] += injection.shares[group] * injection.brightness[lane];
            }
        }
    }
}

/// Takes up to Cell::abreast vectors of a diagonal through their step, a stage at a time.
template <class Cell>
HWY_INLINE void advance(const Pass& pass, CellVector first, int vectors) {
    constexpr int mostAttempts = 12;
    std::array<Cell, Cell::abreast> cells;
    std::array<Root<Cell>, Cell::abreast> roots;
    for (int i = 0; i < vectors; ++i) {
        roots[i].unknowns = cells[i].begin(pass, {first.diagonal, first.lane + i * lanes});
    }
    unsigned open = (1U << vectors) - 1; // a bit for each vector that has not converged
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
    for (int i = 0; i < vectors; ++i) {
        cells[i].finish(roots[i]);
    }
}

template <class Cell>
HWY_NOINLINE bool marchDiagonals(const Pass& pass, const std::stop_token& stop) {
    const int depth = pass.coefficients.depth;
    const int diagonals = pass.coefficients.cells + depth - 1;
    for (int diagonal = 0; diagonal < diagonals; ++diagonal) {
        if (stop.stop_requested()) {
            return false;
        }
        inject(pass, diagonal);
        for (int lane = 0; lane < depth; lane += Cell::abreast * lanes) {
            advance<Cell>(pass, {diagonal, lane}, std::min(Cell::abreast, (depth - lane) / lanes));
        }
    }
    inject(pass, diagonals);
    return true;
}

template <class Scheme>
bool marchWith(const Pass& pass, const std::stop_token& stop) {
    using enum Lighting;
    using enum Elements;
    using enum Thermal;
    const Coefficients& given = pass.coefficients;
    const bool heated = given.rateTable != nullptr;
    if (given.helium > 0) {
        return heated ? marchDiagonals<Cell<Scheme, General, WithHelium, Heated>>(pass, stop)
                      : marchDiagonals<Cell<Scheme, General, WithHelium, Fixed>>(pass, stop);
    }
    if (heated) {
        return marchDiagonals<Cell<Scheme, General, Hydrogen, Heated>>(pass, stop);
    }
    const bool plain = given.groups.size() == 1 && given.groups[0].sourceFunction == 0 && given.crossingTime == 0 &&
                       !given.expands && !given.hasFurtherIonisations() && pass.amounts.absorbed.empty() &&
                       pass.inflow.empty() && pass.band.groupLight[0].empty();
    return plain ? marchDiagonals<Cell<Scheme, Plain, Hydrogen, Fixed>>(pass, stop)
                 : marchDiagonals<Cell<Scheme, General, Hydrogen, Fixed>>(pass, stop);
}

bool marchBand(const Pass& pass, const std::stop_token& stop) {
    return pass.coefficients.scheme == Scheme::Backward ? marchWith<BackwardScheme>(pass, stop)
                                                        : marchWith<ExponentialScheme>(pass, stop);
}

} // namespace
} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(marchBand);

bool runPass(const Pass& pass, const std::stop_token& stop) {
    return HWY_DYNAMIC_DISPATCH(marchBand)(pass, stop);
}

} // namespace ionfront
#endif
