// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_RATES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_RATES_INL_H
#undef IONFRONT_RATES_INL_H
#else
#define IONFRONT_RATES_INL_H
#endif

#include "core/solver/chemistry/dual-inl.h"
#include "core/solver/chemistry/rate_table.h"

#include <bit>

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Returns a rate coefficient at this temperature, interpolated linearly in a table with the rows that rateTableBits
/// describes. `first` points to the coefficient in the table's first row.
template <class Row, int N>
HWY_INLINE Dual<N> tabulatedRate(const double* first, const Dual<N>& temperature) {
    const hn::RebindToSigned<Tag> integers;
    constexpr int dropped = 52 - rateTableBits;
    constexpr unsigned stride = sizeof(Row) / sizeof(double);
    static_assert(std::popcount(stride) == 2);
    const auto leading = hn::ShiftRight<dropped>(hn::BitCast(integers, temperature.value));
    const Vec below = hn::BitCast(Tag(), hn::ShiftLeft<dropped>(leading));
    const Vec above = hn::BitCast(Tag(), hn::ShiftLeft<dropped>(leading + hn::Set(integers, 1)));
    const auto row = leading - hn::ShiftRight<dropped>(hn::BitCast(integers, all(1)));
    const auto offset = hn::ShiftLeft<std::bit_width(stride) - 1>(row) + hn::ShiftLeft<std::countr_zero(stride)>(row);
    const Vec lower = hn::GatherIndex(Tag(), first, offset);
    const Vec slope = (hn::GatherIndex(Tag(), first + stride, offset) - lower) / (above - below);
    return chain(lower + slope * (temperature.value - below), slope, temperature);
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
