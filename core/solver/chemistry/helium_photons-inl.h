// Included once for each of Highway's targets.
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

/// Rate coefficients, for each electron.
template <int N>
struct HeliumPhotons {
    Dual<N> hydrogenPerHeII, hydrogenPerHeIII; ///< a and b
    Dual<N> heliumPerHeIII;                    ///< d over the He I fraction, and so for each He I atom
    Dual<N> moreHeII, moreHeIII;               ///< recombinations to the ground state whose photon another takes
};

/// Equation (15) of docs/model.md, after Friedrich et al. (2012). `u` holds the fractions of H I, He I and He II, and
/// with heating the temperature.
template <int N>
HWY_NOINLINE HeliumPhotons<N> heliumPhotonsOf(const HeliumPhotonCoefficients& coefficients, double abundance,
                                              const std::array<Dual<N>, N>& u) {
    const auto rate = [&](double HeliumPhotonRates::* which) HWY_ATTR {
        if constexpr (N > 3) {
            return tabulatedRate<HeliumPhotonRates>(&(coefficients.table->*which), u.back()) *
                   all(coefficients.clumping);
        } else {
            return Dual<N>::constant(all(coefficients.fixedRates.*which * coefficients.clumping));
        }
    };
    // Who absorbs a photon of each of the three energies. The trace of H I gives even clear gas an absorber.
    std::array<Dual<N>, 3> byHydrogen, byEachHeI;
    for (int energy = 0; energy < 3; ++energy) {
        const std::array<double, 3>& sigma = coefficients.crossSections[energy];
        const Dual<N> hydrogen = (u[0] + all(1e-20)) * all(sigma[0]);
        const Dual<N> perDepth =
            inverse(hydrogen + u[1] * all(abundance * sigma[1]) + u[2] * all(abundance * sigma[2]));
        byHydrogen[energy] = hydrogen * perDepth;
        byEachHeI[energy] = perDepth * all(abundance * sigma[1]);
    }
    constexpr double ionisingPerDecay = 1.425; // of two photons, and those of them that ionise helium too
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
