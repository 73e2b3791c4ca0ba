// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_VECTOR_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_VECTOR_INL_H
#undef IONFRONT_VECTOR_INL_H
#else
#define IONFRONT_VECTOR_INL_H
#endif

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

#include <algorithm>
#include <array>

/// The kernels compute with vectors of cells. This header gives them the operations that they need, over Highway.
HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::ScalableTag<double>;
using FloatTag = hn::Rebind<float, Tag>;
using Register = hn::Vec<Tag>;
inline constexpr int registerLanes = static_cast<int>(hn::MaxLanes(Tag()));

/// Says yes or no for each lane of a vector. `I` numbers its registers.
template <int... I>
struct MaskOf {
    using Mask = MaskOf;
    std::array<hn::Mask<Tag>, sizeof...(I)> part;

    static HWY_INLINE Mask first(int count) { return {hn::FirstN(Tag(), std::max(count - I * registerLanes, 0))...}; }
    friend HWY_INLINE Mask operator&(const Mask& a, const Mask& b) { return {hn::And(a.part[I], b.part[I])...}; }
    friend HWY_INLINE Mask operator|(const Mask& a, const Mask& b) { return {hn::Or(a.part[I], b.part[I])...}; }
    friend HWY_INLINE Mask operator^(const Mask& a, const Mask& b) { return {hn::Xor(a.part[I], b.part[I])...}; }
    friend HWY_INLINE Mask operator!(const Mask& a) { return {hn::Not(a.part[I])...}; }

    friend HWY_INLINE bool everywhere(const Mask& a) {
        hn::Mask<Tag> common = a.part[0];
        ((common = hn::And(common, a.part[I])), ...);
        return hn::AllTrue(Tag(), common);
    }
    friend HWY_INLINE bool anywhere(const Mask& a) {
        hn::Mask<Tag> any = a.part[0];
        ((any = hn::Or(any, a.part[I])), ...);
        return !hn::AllFalse(Tag(), any);
    }
};

/// Holds a number for each cell of a vector. `I` numbers its registers.
template <int... I>
struct VectorOf {
    using Vec = VectorOf;
    using Mask = MaskOf<I...>;
    std::array<Register, sizeof...(I)> part;

    static HWY_INLINE Vec all(double value) { return {(static_cast<void>(I), hn::Set(Tag(), value))...}; }
    static HWY_INLINE Vec load(const double* from) { return {hn::LoadU(Tag(), from + I * registerLanes)...}; }
    static HWY_INLINE Vec load(const float* from) {
        return {hn::PromoteTo(Tag(), hn::LoadU(FloatTag(), from + I * registerLanes))...};
    }
    static HWY_INLINE Vec countingFrom(double first) { return {hn::Iota(Tag(), first + I * registerLanes)...}; }
    /// Copies register by register. If a vector were assigned, g++ would first put the whole of it together in memory.
    friend HWY_INLINE void store(const Vec& a, Vec& to) { ((to.part[I] = a.part[I]), ...); }
    friend HWY_INLINE void store(const Vec& a, double* to) {
        (hn::StoreU(a.part[I], Tag(), to + I * registerLanes), ...);
    }

    friend HWY_INLINE void store(const Vec& a, float* to) {
        (hn::StoreU(hn::DemoteTo(FloatTag(), a.part[I]), FloatTag(), to + I * registerLanes), ...);
    }

    friend HWY_INLINE Vec operator+(const Vec& a, const Vec& b) { return {(a.part[I] + b.part[I])...}; }
    friend HWY_INLINE Vec operator-(const Vec& a, const Vec& b) { return {(a.part[I] - b.part[I])...}; }
    friend HWY_INLINE Vec operator*(const Vec& a, const Vec& b) { return {(a.part[I] * b.part[I])...}; }
    friend HWY_INLINE Vec operator/(const Vec& a, const Vec& b) { return {(a.part[I] / b.part[I])...}; }
    friend HWY_INLINE Mask operator<(const Vec& a, const Vec& b) { return {(a.part[I] < b.part[I])...}; }
    friend HWY_INLINE Mask operator<=(const Vec& a, const Vec& b) { return {(a.part[I] <= b.part[I])...}; }
    friend HWY_INLINE Mask operator>(const Vec& a, const Vec& b) { return {(a.part[I] > b.part[I])...}; }
    friend HWY_INLINE Mask operator>=(const Vec& a, const Vec& b) { return {(a.part[I] >= b.part[I])...}; }
    friend HWY_INLINE Mask operator==(const Vec& a, const Vec& b) { return {(a.part[I] == b.part[I])...}; }

    friend HWY_INLINE Vec operator-(const Vec& a) { return {hn::Neg(a.part[I])...}; }
    friend HWY_INLINE Vec abs(const Vec& a) { return {hn::Abs(a.part[I])...}; }
    friend HWY_INLINE Vec sqrt(const Vec& a) { return {hn::Sqrt(a.part[I])...}; }
    friend HWY_INLINE Vec round(const Vec& a) { return {hn::Round(a.part[I])...}; }
    friend HWY_INLINE Vec exp(const Vec& a) { return {hn::CallExp(Tag(), a.part[I])...}; }
    friend HWY_INLINE Vec log(const Vec& a) { return {hn::CallLog(Tag(), a.part[I])...}; }
    friend HWY_INLINE Vec min(const Vec& a, const Vec& b) { return {hn::Min(a.part[I], b.part[I])...}; }
    friend HWY_INLINE Vec max(const Vec& a, const Vec& b) { return {hn::Max(a.part[I], b.part[I])...}; }

    friend HWY_INLINE Vec choose(const Mask& where, const Vec& yes, const Vec& no) {
        return {hn::IfThenElse(where.part[I], yes.part[I], no.part[I])...};
    }
    friend HWY_INLINE Vec onlyWhere(const Mask& where, const Vec& a) {
        return {hn::IfThenElseZero(where.part[I], a.part[I])...};
    }
    friend HWY_INLINE Vec exceptWhere(const Mask& where, const Vec& a) {
        return {hn::IfThenZeroElse(where.part[I], a.part[I])...};
    }

    /// Returns 2^k for a whole number k. Adding 2^52 + 1023 leaves the exponent of the result in the lowest bits.
    friend HWY_INLINE Vec powerOfTwo(const Vec& k) {
        const Vec exponent = k + all(0x1p52 + 1023);
        return {hn::BitCast(Tag(), hn::ShiftLeft<52>(hn::BitCast(hn::RebindToUnsigned<Tag>(), exponent.part[I])))...};
    }

    /// Returns the number cut off after this many binary digits beyond its first.
    friend HWY_INLINE Vec leadingBits(const Vec& a, int bits) {
        const auto mask = hn::Set(hn::RebindToUnsigned<Tag>(), ~std::uint64_t{0} << (52 - bits));
        return {hn::And(a.part[I], hn::BitCast(Tag(), mask))...};
    }
};

inline constexpr bool emulated = HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128;

/// A vector takes two registers, unless one holds eight cells or the processor has none. The cell equation is a long
/// chain of dependent operations, and the second register gives the processor other work while it waits. It also shares
/// the first one's constants, addresses and branches.

using Vec = std::conditional_t<registerLanes >= 8 || emulated, VectorOf<0>, VectorOf<0, 1>>;
using Mask = Vec::Mask;
inline constexpr int lanes = static_cast<int>(sizeof(Vec) / sizeof(Register)) * registerLanes;

HWY_INLINE Vec all(double value) {
    return Vec::all(value);
}
HWY_INLINE Vec load(const double* from) {
    return Vec::load(from);
}
HWY_INLINE Vec load(const float* from) {
    return Vec::load(from);
}
HWY_INLINE double largestOf(const Vec& value) {
    return hn::GetLane(hn::MaxOfLanes(Tag(), hn::Max(value.part.front(), value.part.back())));
}
HWY_INLINE void addTo(double* sum, const Vec& value) {
    store(load(sum) + value, sum);
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
