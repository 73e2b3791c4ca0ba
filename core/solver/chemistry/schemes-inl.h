// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_SCHEMES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_SCHEMES_INL_H
#undef IONFRONT_SCHEMES_INL_H
#else
#define IONFRONT_SCHEMES_INL_H
#endif

#include "core/solver/chemistry/dual-inl.h"

#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Holds the weights (26) of docs/methods.md.
/// They say how a scheme solves u′ = gain - z u over a unit interval:
///     u(1) = u(0) end(z) + gain mean(z),    ū = u(0) mean(z) + gain rest(z),
/// where mean = (1 - end)/z and rest = (1 - mean)/z. No term is negative, and z = 0 is no special case.
template <int N>
struct Weights {
    Dual<N> end, mean, rest;
};

/// Returns whether z is so small that its weights take only a few operations.
HWY_INLINE bool isSlight(const Vec& z) {
    return everywhere(z < all(0.02));
}

/// The paper's scheme, which is backward Euler in time and first-order upwind differences in space.
struct BackwardScheme {
    template <int N>
    static HWY_INLINE Weights<N> weights(const Dual<N>& z) {
        const Dual<N> weight = inverse(z + all(1));
        return {weight, weight, weight};
    }

    /// Returns the weight end(z) after a small change of z, to first order.
    static HWY_INLINE Vec movedEnd(const Vec& end, const Vec& change) { return end - end * end * change; }

    /// Returns the divided difference (f(slow) - f(fast)) / (fast - slow) for each weight f.
    template <int N>
    static HWY_INLINE Weights<N> differences(const Dual<N>& slow, const Dual<N>& fast, const Dual<N>& /*gap*/) {
        const Dual<N> weight = inverse((slow + all(1)) * (fast + all(1)));
        return {weight, weight, weight};
    }
};

/// An exponential integrator with photon-conserving time averages, as in C²-Ray (Mellema et al. 2006). It has end(z) =
/// e^-z, and is exact while the rates are constant.
struct ExponentialScheme {
    static constexpr std::array<double, 13> inverseFactorial = [] {
        std::array<double, 13> values{1};
        for (std::size_t k = 1; k < values.size(); ++k) {
            values[k] = values[k - 1] / static_cast<double>(k);
        }
        return values;
    }();

    template <int N>
    static HWY_INLINE Weights<N> weights(const Dual<N>& z) {
        if (isSlight(z.value)) {
            return series<7>(z);
        }
        const Mask small = z.value < all(0.34);
        if (everywhere(small)) {
            return series<12>(z);
        }
        // Range reduction writes e^-z as 2^-k e^-r with a small r.
        const Vec bounded = min(z.value, all(230));
        const Vec halvings = round(bounded * all(std::numbers::log2e));
        Dual<N> reduced = z;
        reduced.value = bounded - halvings * all(std::numbers::ln2);
        const Weights<N> near = series<12>(reduced);
        const Vec end = onlyWhere(z.value == bounded, near.end.value * powerOfTwo(-halvings));
        const Vec perZ = all(1) / max(z.value, all(0.34));
        const Vec mean = (all(1) - end) * perZ;
        const Vec rest = (all(1) - mean) * perZ;
        return {chain(end, -end, z), choose(small, near.mean, chain(mean, (end - mean) * perZ, z)),
                choose(small, near.rest, chain(rest, (mean - rest - rest) * perZ, z))};
    }

    static HWY_INLINE Vec movedEnd(const Vec& end, const Vec& change) { return end - end * change; }

    /// Returns the divided difference (f(slow) - f(fast)) / gap for each weight f, without cancellation as the gap
    /// closes.
    template <int N>
    static HWY_INLINE Weights<N> differences(const Dual<N>& slow, const Dual<N>& fast, const Dual<N>& gap) {
        const Weights<N> atSlow = weights(slow);
        const Dual<N> end = atSlow.end * weights(gap).mean;
        const Dual<N> perFast = inverse(clamped(fast, 0.01, 1e100));
        const Dual<N> mean = (atSlow.mean - end) * perFast;
        // Small rates use a Taylor series, whose k-th term holds Σ slow^i fast^(k-i).
        Dual<N> power = Dual<N>::constant(all(1));
        Dual<N> sum = power;
        Dual<N> rest = sum * all(inverseFactorial[3]);
        for (int k = 1; k < 6; ++k) {
            power = power * slow;
            sum = sum * fast + power;
            rest = rest + sum * all(k % 2 == 0 ? inverseFactorial[k + 3] : -inverseFactorial[k + 3]);
        }
        const Mask small = fast.value < all(0.01);
        return {end, choose(small, atSlow.rest - fast * rest, mean),
                choose(small, rest, (atSlow.rest - mean) * perFast)};
    }

private:
    /// Returns the weights from their Taylor series. end(z) is exact to rounding with 7 terms for |z| < 0.02, and with
    /// 12 for |z| < 0.35.
    template <int Terms, int N>
    static HWY_INLINE Weights<N> series(const Dual<N>& z) {
        // The even and the odd terms are summed apart, which halves the chain of dependent operations.
        const Vec square = z.value * z.value;
        const auto everyOtherFrom = [&square](int first) HWY_ATTR {
            const int last = Terms - (Terms - first) % 2;
            Vec sum = all(inverseFactorial[last]);
            for (int k = last - 2; k >= first; k -= 2) {
                sum = all(inverseFactorial[k]) + square * sum;
            }
            return sum;
        };
        const Vec next = everyOtherFrom(3) - z.value * everyOtherFrom(4);
        const Vec rest = all(0.5) - z.value * next;
        const Vec mean = all(1) - z.value * rest;
        const Vec end = all(1) - z.value * mean;
        return {chain(end, -end, z), chain(mean, rest - mean, z), chain(rest, next + next - rest, z)};
    }
};

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
