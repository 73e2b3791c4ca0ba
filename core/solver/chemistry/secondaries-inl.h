// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_SECONDARIES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_SECONDARIES_INL_H
#undef IONFRONT_SECONDARIES_INL_H
#else
#define IONFRONT_SECONDARIES_INL_H
#endif

#include "core/physics/photoelectrons.h"
#include "core/solver/chemistry/coefficients.h"
#include "core/solver/chemistry/dual-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Gives the shares of a photoelectron's energy that go to heat and to ionising H I and He I, by equation (9) of
/// docs/model.md, after Ricotti, Gnedin & Shull (2002). The derivatives are by hydrogen's neutral fraction.
class ElectronShares {
public:
    explicit HWY_INLINE ElectronShares(Vec neutral) {
        const Dual<1> logX = logarithm(clamped(all(1) - Dual<1>{neutral, {all(1)}}, leastFittedIonisation, 1 - 1e-9));
        const auto power = [&](double a) HWY_ATTR { return exponential(logX * all(a)); };
        const auto fast = [&](const ElectronFit& fit) HWY_ATTR {
            return exponential(logarithm(all(1) - power(fit.a)) * all(fit.b)) * all(fit.fast);
        };
        const auto slow = [&](const ElectronFit& fit) HWY_ATTR {
            const Dual<1> rest = all(1) - power(fit.d);
            return power(fit.c) * rest * rest;
        };
        fastHydrogen_ = fast(hydrogenFit);
        fastHelium_ = fast(heliumFit);
        fastHeat_ = all(1) - fast(heatFit);
        slowIons_ = slow(hydrogenFit); // Helium's fit has the same powers.
        slowHeat_ = slow(heatFit);
    }

    /// These return the three shares. `slow` is the photoelectron's GroupCoefficients::slowForHeat for the heat, and
    /// its slowForIons for the other two.
    [[nodiscard]] HWY_INLINE Dual<1> heat(double slow) const {
        return clamped(fastHeat_ + slowHeat_ * all(heatFit.slow * slow), 0, 1);
    }
    [[nodiscard]] HWY_INLINE Dual<1> hydrogen(double slow) const {
        return clamped(fastHydrogen_ - slowIons_ * all(hydrogenFit.slow * slow), 0, 1);
    }
    [[nodiscard]] HWY_INLINE Dual<1> helium(double slow) const {
        return clamped(fastHelium_ - slowIons_ * all(heliumFit.slow * slow), 0, 1);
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
