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

/// Returns f(x) by the chain rule, given f and f′ at x's value.
template <int N>
HWY_INLINE Dual<N> chain(Vec value, Vec derivative, Dual<N> x) {
    x.value = value;
    for (int i = 0; i < N; ++i) {
        x.slope[i] = x.slope[i] * derivative;
    }
    return x;
}

template <int N>
HWY_INLINE Dual<N> operator+(Dual<N> a, const Dual<N>& b) {
    a.value = a.value + b.value;
    for (int i = 0; i < N; ++i) {
        a.slope[i] = a.slope[i] + b.slope[i];
    }
    return a;
}

template <int N>
HWY_INLINE Dual<N> operator-(Dual<N> a, const Dual<N>& b) {
    a.value = a.value - b.value;
    for (int i = 0; i < N; ++i) {
        a.slope[i] = a.slope[i] - b.slope[i];
    }
    return a;
}

template <int N>
HWY_INLINE Dual<N> operator*(Dual<N> a, const Dual<N>& b) {
    for (int i = 0; i < N; ++i) {
        a.slope[i] = a.slope[i] * b.value + a.value * b.slope[i];
    }
    a.value = a.value * b.value;
    return a;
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
HWY_INLINE Dual<N> choose(Mask where, Dual<N> yes, const Dual<N>& no) {
    yes.value = choose(where, yes.value, no.value);
    for (int i = 0; i < N; ++i) {
        yes.slope[i] = choose(where, yes.slope[i], no.slope[i]);
    }
    return yes;
}

template <int N>
HWY_INLINE Dual<N> clamped(const Dual<N>& x, double low, double high) {
    const Vec inside = min(max(x.value, all(low)), all(high));
    return choose(inside == x.value, x, Dual<N>::constant(inside));
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
