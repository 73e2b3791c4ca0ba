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
#include <functional>

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Reads rate coefficients at the cells' temperatures, interpolated linearly in a table with the rows that
/// rateTableBits describes. It loads the numbers one by one, since gather instructions are slower than that on most
/// laptops.
template <class Row>
class RatesAtTemperature {
public:
    HWY_INLINE RatesAtTemperature(const Row* table, const Vec& temperature) {
        constexpr int dropped = 52 - rateTableBits;
        constexpr auto firstRow = std::bit_cast<std::uint64_t>(1.0) >> dropped;
        std::array<double, lanes> kelvin;
        store(temperature, kelvin.data());
        for (int lane = 0; lane < lanes; ++lane) {
            rows_[lane] = table + ((std::bit_cast<std::uint64_t>(kelvin[lane]) >> dropped) - firstRow);
        }
        aboveRow_ = temperature - leadingBits(temperature, rateTableBits);
        perRow_ = all(1 << rateTableBits) / leadingBits(temperature, 0);
    }

    /// Returns the coefficient that `pick` takes from a row, with its derivative by the temperature.
    template <class Pick>
    [[nodiscard]] HWY_INLINE Dual<1> of(Pick pick) const {
        std::array<double, lanes> lower;
        std::array<double, lanes> upper;
        for (int lane = 0; lane < lanes; ++lane) {
            lower[lane] = std::invoke(pick, rows_[lane][0]);
            upper[lane] = std::invoke(pick, rows_[lane][1]);
        }
        const Vec slope = (load(upper.data()) - load(lower.data())) * perRow_;
        return {load(lower.data()) + slope * aboveRow_, {slope}};
    }

private:
    std::array<const Row*, lanes> rows_;
    Vec aboveRow_, perRow_;
};

/// Returns the product of a number and a rate coefficient. The temperature is the last of the number's unknowns.
template <int N>
HWY_INLINE Dual<N> timesRate(const Dual<N>& factor, const Dual<1>& rate) {
    Dual<N> product = factor * rate.value;
    product.slope.back() = product.slope.back() + factor.value * rate.slope[0];
    return product;
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
