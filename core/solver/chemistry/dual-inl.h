// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_DUAL_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_DUAL_INL_H
#undef IONFRONT_DUAL_INL_H
#else
#define IONFRONT_DUAL_INL_H
#endif

#include "core/solver/chemistry/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Values below this are set to zero, so that no product of two is a subnormal number, which would be slow.
inline constexpr double negligible = 1e-100;

HWY_INLINE Vec flushed(Vec value) {
    return exceptWhere(value < all(negligible), value);
}
HWY_INLINE Vec fraction(Vec value) {
    return min(flushed(value), all(1));
}

/// A dual number, which holds a value and its derivatives by N unknowns, for forward-mode automatic differentiation.
/// The cell equation is thus written once, and Newton's method gets its Jacobian from it.
template <int N>
struct Dual {
    Vec value;
    std::array<Vec, N> slope;

    static HWY_INLINE Dual constant(Vec value) {
        Dual result{value, {}};
        for (int i = 0; i < N; ++i) {
            result.slope[i] = all(0);
        }
        return result;
    }

    /// Returns the value after a small change of the unknowns, to first order.
    [[nodiscard]] HWY_INLINE Vec movedBy(const std::array<Vec, N>& change) const {
        Vec sum = value;
        for (int i = 0; i < N; ++i) {
            sum = sum + slope[i] * change[i];
        }
        return sum;
    }
};

/// Makes a number from its value and from a function that returns each of its slopes. Without a loop over the slopes,
/// the compiler can give each of them a register from the start.
template <int N, class SlopeAt>
HWY_INLINE Dual<N> dualOf(const Vec& value, SlopeAt slopeAt) {
    return [&]<int... I>(std::integer_sequence<int, I...>)
               HWY_ATTR { return Dual<N>{value, {slopeAt(I)...}}; }(std::make_integer_sequence<int, N>());
}

/// Returns f(x) by the chain rule, given f and f′ at x's value.
template <int N>
HWY_INLINE Dual<N> chain(const Vec& value, const Vec& derivative, const Dual<N>& x) {
    return dualOf<N>(value, [&](int i) HWY_ATTR { return x.slope[i] * derivative; });
}

template <int N>
HWY_INLINE Dual<N> operator+(const Dual<N>& a, const Dual<N>& b) {
    return dualOf<N>(a.value + b.value, [&](int i) HWY_ATTR { return a.slope[i] + b.slope[i]; });
}

template <int N>
HWY_INLINE Dual<N> operator-(const Dual<N>& a, const Dual<N>& b) {
    return dualOf<N>(a.value - b.value, [&](int i) HWY_ATTR { return a.slope[i] - b.slope[i]; });
}

template <int N>
HWY_INLINE Dual<N> operator*(const Dual<N>& a, const Dual<N>& b) {
    return dualOf<N>(a.value * b.value, [&](int i) HWY_ATTR { return a.slope[i] * b.value + a.value * b.slope[i]; });
}

template <int N>
HWY_INLINE Dual<N> operator*(const Dual<N>& a, Vec b) {
    return chain(a.value * b, b, a);
}

template <int N>
HWY_INLINE Dual<N> operator+(Dual<N> a, Vec b) {
    a.value = a.value + b;
    return a;
}

template <int N>
HWY_INLINE Dual<N> operator-(Dual<N> a, Vec b) {
    a.value = a.value - b;
    return a;
}

template <int N>
HWY_INLINE Dual<N> operator-(Vec a, const Dual<N>& b) {
    return chain(a - b.value, all(-1), b);
}

template <int N>
HWY_INLINE Dual<N> inverse(const Dual<N>& x) {
    const Vec value = all(1) / x.value;
    return chain(value, -(value * value), x);
}

template <int N>
HWY_INLINE Dual<N> squareRoot(const Dual<N>& x) {
    const Vec value = sqrt(x.value);
    return chain(value, all(0.5) / value, x);
}

template <int N>
HWY_INLINE Dual<N> choose(const Mask& where, const Dual<N>& yes, const Dual<N>& no) {
    return dualOf<N>(choose(where, yes.value, no.value),
                     [&](int i) HWY_ATTR { return choose(where, yes.slope[i], no.slope[i]); });
}

template <int N>
HWY_INLINE Dual<N> clamped(const Dual<N>& x, double low, double high) {
    const Vec inside = min(max(x.value, all(low)), all(high));
    return choose(inside == x.value, x, Dual<N>::constant(inside));
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
