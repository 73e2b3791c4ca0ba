// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_HELIUM_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_HELIUM_INL_H
#undef IONFRONT_HELIUM_INL_H
#else
#define IONFRONT_HELIUM_INL_H
#endif

#include "core/solver/chemistry/schemes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

template <int N>
struct HeliumStep {
    std::array<Dual<N>, 3> mean, end;
};

/// Returns helium's mean and final fractions over a step, by equation (30) of docs/methods.md.
/// In He I ⇄ He II ⇄ He III the rates (times Δt) are fixed: a and c ionise, b and d recombine. The system
/// x′ = -M x has the eigenvalues 0, slow and fast. In Newton's divided differences, f(M) has no negative term,
///     f(M) = f(fast) + f[slow, fast] (M - fast) + f[0, slow, fast] (M - fast)(M - slow),
/// so even a fraction of 1e-20 keeps its digits.
template <class Scheme, int N>
HWY_INLINE HeliumStep<N> stepHelium(const std::array<Vec, 3>& start, const Dual<N>& a, const Dual<N>& b,
                                    const Dual<N>& c, const Dual<N>& d) {
    const Dual<N> lead = (a + b) - (c + d);
    const Mask firstLeads = lead.value > all(0);
    const Dual<N> gap = squareRoot(lead * lead + b * c * all(4) + all(negligible));
    const Dual<N> large = (gap + choose(firstLeads, lead, all(0) - lead)) * all(0.5);
    const Dual<N> small = b * c * inverse(large);
    const Dual<N> overFirst = choose(firstLeads, small, large);  // This is fast - (a + b).
    const Dual<N> overSecond = choose(firstLeads, large, small); // This is fast - (c + d).
    const Dual<N> fast = a + b + overFirst;
    const std::array<Dual<N>, 3> balance{b * d, a * d, a * c}; // This is the equilibrium times slow × fast.
    const Dual<N> slow = (balance[0] + balance[1] + balance[2]) * inverse(fast + all(negligible));
    const std::array<Dual<N>, 3> moved{
        // This is (fast - M) applied to `start`.
        (b + overFirst) * start[0] + b * start[1],
        a * start[0] + (choose(firstLeads, a - c, d - b) + small) * start[1] + d * start[2],
        c * start[1] + (c + overSecond) * start[2]};

    const Weights<N> atFast = Scheme::weights(fast);
    const Weights<N> between = Scheme::differences(slow, fast, gap);
    HeliumStep<N> step;
    for (int stage = 0; stage < 3; ++stage) {
        step.end[stage] = atFast.end * start[stage] + between.end * moved[stage] + between.mean * balance[stage];
        step.mean[stage] = atFast.mean * start[stage] + between.mean * moved[stage] + between.rest * balance[stage];
    }
    return step;
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
