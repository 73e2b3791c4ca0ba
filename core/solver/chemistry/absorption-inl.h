// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_ABSORPTION_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_ABSORPTION_INL_H
#undef IONFRONT_ABSORPTION_INL_H
#else
#define IONFRONT_ABSORPTION_INL_H
#endif

#include "core/base/limits.h"
#include "core/solver/chemistry/secondaries-inl.h"

#include <span>

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

enum class Lighting : std::uint8_t {
    /// There is one stream of light, and Coefficients::isPlain() holds.
    Plain,
    TwoPlainStreams,
    General,
};

/// Returns a group's optical depth τ through these columns of the absorbers.
template <std::size_t Absorbers>
HWY_INLINE Vec depthOf(const GroupCoefficients& group, const std::array<Vec, Absorbers>& columns) {
    Vec depth = columns[0] * all(group.crossSection[0]);
    for (std::size_t s = 1; s < Absorbers; ++s) {
        depth = depth + columns[s] * all(group.crossSection[s]);
    }
    return depth;
}

/// Returns a group's optical depth across a cell with these columns, and with its unresolved absorbers.
template <std::size_t Absorbers>
HWY_INLINE Vec wholeDepthOf(const GroupCoefficients& group, const std::array<Vec, Absorbers>& columns) {
    return depthOf(group, columns) + all(group.unresolvedDepth);
}

/// Sums the photons and the heat that the gas takes from the light, over all wavelength groups.
template <Lighting Kind, int Absorbers, bool Heated>
class Absorption {
public:
    /// Holds Σ σ Ī and Σ σ Ī (E - E_threshold) for each absorber, with their derivatives by the absorbers' columns.
    struct Sums {
        std::array<Dual<Absorbers>, Absorbers> photons, heat;
    };
    Sums sums;

    /// Computes `sums`. `lightOf` returns a group's Ī, with its derivative by τ.
    template <class LightOf>
    HWY_INLINE void sumUp(const Coefficients& coefficients, LightOf lightOf) {
        const std::span groups(coefficients.groups.data(), Kind == Lighting::General ? coefficients.groups.size() : 1);
        for (std::size_t g = 0; g < groups.size(); ++g) {
            const Dual<1> light = lightOf(g, groups[g]);
            store(light.value, acting_[g].value);
            store(light.slope[0], acting_[g].slope[0]);
        }
        // The sums have loops of their own, each of which fits into the processor's registers.
        if constexpr (Absorbers == 1) {
            sumHydrogen(groups);
        } else {
            sumActing(groups, &GroupCoefficients::crossSection, sums.photons);
            if constexpr (Heated) {
                sumActing(groups, &GroupCoefficients::heat, sums.heat);
            }
        }
    }

    /// Returns a group's Ī as it was last summed, with its derivative by τ.
    [[nodiscard]] HWY_INLINE const Dual<1>& acting(std::size_t group) const { return acting_[group]; }

    /// Holds Σ σ Ī (E - E_threshold) for one absorber, divided among heat, H I and He I. The first derivatives are by
    /// the columns, and the last is by the neutral fraction through the shares alone.
    using SharedEnergy = std::array<Dual<Absorbers + 1>, 3>;

    [[nodiscard]] HWY_INLINE SharedEnergy shareOut(const Coefficients& coefficients, const ElectronShares& shares,
                                                   int absorber) const {
        SharedEnergy shared;
        shared.fill(Dual<Absorbers + 1>::constant(all(0)));
        for (std::size_t g = 0; g < coefficients.groups.size(); ++g) {
            const GroupCoefficients& group = coefficients.groups[g];
            const Dual<1> energy = acting_[g] * all(group.heat[absorber]);
            const auto add = [&](Dual<Absorbers + 1>& sum, const Dual<1>& share) HWY_ATTR {
                sum.value = sum.value + energy.value * share.value;
                for (int s = 0; s < Absorbers; ++s) {
                    sum.slope[s] = sum.slope[s] + energy.slope[0] * share.value * all(group.crossSection[s]);
                }
                sum.slope[Absorbers] = sum.slope[Absorbers] + energy.value * share.slope[0];
            };
            add(shared[0],
                group.slowForHeat[absorber] > 0 ? shares.heat(group.slowForHeat[absorber]) : Dual<1>::constant(all(1)));
            if (group.slowForIons[absorber] > 0) {
                add(shared[1], shares.hydrogen(group.slowForIons[absorber]));
                add(shared[2], shares.helium(group.slowForIons[absorber]));
            }
        }
        return shared;
    }

private:
    HWY_INLINE void sumHydrogen(std::span<const GroupCoefficients> groups) {
        const auto byColumn = [&](std::size_t g) HWY_ATTR {
            return Dual<1>{acting_[g].value, {acting_[g].slope[0] * all(groups[g].crossSection[0])}};
        };
        Dual<1> photons = byColumn(0) * all(groups[0].crossSection[0]);
        Dual<1> heat = byColumn(0) * all(groups[0].heat[0]);
        for (std::size_t g = 1; g < groups.size(); ++g) {
            photons = photons + byColumn(g) * all(groups[g].crossSection[0]);
            heat = heat + byColumn(g) * all(groups[g].heat[0]);
        }
        sums.photons[0] = photons;
        if constexpr (Heated) {
            sums.heat[0] = heat;
        }
    }
    /// Sums the groups' light for each absorber, weighted with one of the groups' coefficients.
    HWY_NOINLINE HWY_FLATTEN void sumActing(std::span<const GroupCoefficients> groups,
                                            std::array<double, 3> GroupCoefficients::* weights,
                                            std::array<Dual<Absorbers>, Absorbers>& result) const {
        for (int absorber = 0; absorber < Absorbers; ++absorber) {
            Dual<Absorbers> sum = Dual<Absorbers>::constant(all(0));
            for (std::size_t g = 0; g < groups.size(); ++g) {
                if (const double weight = (groups[g].*weights)[absorber]; weight != 0) {
                    sum.value = sum.value + acting_[g].value * all(weight);
                    const Vec slope = acting_[g].slope[0] * all(weight);
                    for (int s = 0; s < Absorbers; ++s) {
                        sum.slope[s] = sum.slope[s] + slope * all(groups[g].crossSection[s]);
                    }
                }
            }
            result[absorber] = sum;
        }
    }
    std::array<Dual<1>, Kind == Lighting::General ? limits::groups : 1> acting_;
};

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
