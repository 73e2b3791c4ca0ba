#include "core/solver/pass.h"

// Vectors are members of structs here, which those of unknown size cannot be. The older x86 sets gain too little.
#define HWY_DISABLED_TARGETS                                                                                           \
    (HWY_SSSE3 | HWY_SSE4 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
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

template <class Cell>
HWY_NOINLINE bool marchDiagonals(const Pass& pass, const std::stop_token& stop) {
    const int depth = pass.coefficients.depth;
    const int diagonals = pass.coefficients.cells + depth - 1;
    for (int diagonal = 0; diagonal < diagonals; ++diagonal) {
        if (stop.stop_requested()) {
            return false;
        }
        inject(pass, diagonal);
        for (int lane = 0; lane < depth; lane += static_cast<int>(hn::Lanes(Tag()))) {
            Cell(pass, {diagonal, lane}).advance();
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
    const bool plain =
        given.groups.size() == 1 && given.groups[0].sourceFunction == 0 && given.delay == 0 && pass.inflow.empty();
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
