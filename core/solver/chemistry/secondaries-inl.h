// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_SECONDARIES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_SECONDARIES_INL_H
#undef IONFRONT_SECONDARIES_INL_H
#else
#define IONFRONT_SECONDARIES_INL_H
#endif

#include "core/solver/chemistry/coefficients.h"
#include "core/solver/chemistry/dual-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Gives the shares of a photoelectron's energy that go to heat and to ionising H I and He I, by equation (16) of
/// docs/model.md, after Ricotti, Gnedin & Shull (2002). The derivatives are by hydrogen's neutral fraction.
class ElectronShares {
public:
    explicit HWY_INLINE ElectronShares(Vec neutral) {
        const Dual<1> logX = logarithm(clamped(all(1) - Dual<1>{neutral, {all(1)}}, 1e-4, 1 - 1e-9));
        const auto power = [&](double a) HWY_ATTR { return exponential(logX * all(a)); };
        const auto fit = [&](double a, double b)
                             HWY_ATTR { return exponential(logarithm(all(1) - power(a)) * all(b)); };
        const auto bump = [&](double a, double b) HWY_ATTR {
            const Dual<1> rest = all(1) - power(b);
            return power(a) * rest * rest;
        };
        fastHydrogen_ = fit(0.4092, 1.7592) * all(0.3908);
        fastHelium_ = fit(0.4614, 1.6660) * all(0.0554);
        fastHeat_ = all(1) - fit(0.2663, 1.3163);
        slowIons_ = bump(0.2, 0.38);
        slowHeat_ = bump(0.4, 0.34);
    }

    /// These return the three shares. `slow` is the photoelectron's GroupCoefficients::slowForHeat for the heat, and
    /// its slowForIons for the other two.
    [[nodiscard]] HWY_INLINE Dual<1> heat(double slow) const {
        return clamped(fastHeat_ + slowHeat_ * all(3.9811 * slow), 0, 1);
    }
    [[nodiscard]] HWY_INLINE Dual<1> hydrogen(double slow) const {
        return clamped(fastHydrogen_ - slowIons_ * all(0.6941 * slow), 0, 1);
    }
    [[nodiscard]] HWY_INLINE Dual<1> helium(double slow) const {
        return clamped(fastHelium_ - slowIons_ * all(0.0984 * slow), 0, 1);
    }

private:
    static HWY_INLINE Dual<1> exponential(const Dual<1>& x) {
        const Vec value = exp(x.value);
        return chain(value, value, x);
    }
    static HWY_INLINE Dual<1> logarithm(const Dual<1>& x) { return chain(log(x.value), all(1) / x.value, x); }

    Dual<1> fastHydrogen_, fastHelium_, fastHeat_, slowIons_, slowHeat_;
};

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
