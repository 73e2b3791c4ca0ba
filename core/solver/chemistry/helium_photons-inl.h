// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_HELIUM_PHOTONS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_HELIUM_PHOTONS_INL_H
#undef IONFRONT_HELIUM_PHOTONS_INL_H
#else
#define IONFRONT_HELIUM_PHOTONS_INL_H
#endif

#include "core/solver/chemistry/coefficients.h"
#include "core/solver/chemistry/rates-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// Holds the rate coefficients, per electron, of the processes that helium's recombination photons cause.
template <int N>
struct HeliumPhotons {
    Dual<N> hydrogenPerHeII, hydrogenPerHeIII; ///< These are a₁ and a₂ of equation (8).
    /// This is a₃ of equation (8) over the He I fraction, and so counts for each He I atom.
    Dual<N> heliumPerHeIII;
    /// These count the recombinations to the ground state whose photon another kind of absorber takes.
    Dual<N> moreHeII, moreHeIII;
};

/// Returns the coefficients of equation (8) of docs/model.md, after Friedrich et al. (2012). `u` holds the fractions
/// of H I, He I and He II, and with heating the temperature.
template <int N>
HWY_NOINLINE HWY_FLATTEN HeliumPhotons<N> heliumPhotonsOf(const HeliumPhotonCoefficients& coefficients,
                                                          double abundance, const std::array<Dual<N>, N>& u) {
    const auto rate = [&](double HeliumPhotonRates::* which) HWY_ATTR {
        if constexpr (N > 3) {
            return timesRate(Dual<N>::constant(all(coefficients.clumping)),
                             RatesAtTemperature(coefficients.table, u.back().value).of(which));
        } else {
            return Dual<N>::constant(all(coefficients.fixedRates.*which * coefficients.clumping));
        }
    };
    // Find the shares in which H I and He I absorb a photon of each of the three energies. A trace of H I is added, so
    // that even fully ionised gas has an absorber.
    std::array<Dual<N>, 3> byHydrogen, byEachHeI;
    for (int energy = 0; energy < 3; ++energy) {
        const std::array<double, 3>& sigma = coefficients.crossSections[energy];
        const Dual<N> hydrogen = (u[0] + all(1e-20)) * all(sigma[0]);
        const Dual<N> perDepth =
            inverse(hydrogen + u[1] * all(abundance * sigma[1]) + u[2] * all(abundance * sigma[2]));
        byHydrogen[energy] = hydrogen * perDepth;
        byEachHeI[energy] = perDepth * all(abundance * sigma[1]);
    }
    // A two-photon decay gives this many photons that ionise hydrogen, of which `hardPerDecay` can ionise He I too.
    constexpr double ionisingPerDecay = 1.425;
    constexpr double hardPerDecay = 0.737;
    const Dual<N> groundII = rate(&HeliumPhotonRates::groundII) * byHydrogen[0];
    const Dual<N> groundIII = rate(&HeliumPhotonRates::groundIII);
    const Dual<N> line = rate(&HeliumPhotonRates::lineIII) * clamped(u[0] * all(10), 0.01, 1);
    const Dual<N> decays = rate(&HeliumPhotonRates::twoPhotonIII);
    return {groundII + rate(&HeliumPhotonRates::excitedII) * all(0.96),
            line * byHydrogen[1] + decays * (byHydrogen[0] * all(hardPerDecay) + all(ionisingPerDecay - hardPerDecay)) +
                rate(&HeliumPhotonRates::balmerIII) + groundIII * byHydrogen[2],
            line * byEachHeI[1] + decays * byEachHeI[0] * all(hardPerDecay) + groundIII * byEachHeI[2], groundII,
            groundIII * (byHydrogen[2] + byEachHeI[2] * u[1])};
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
