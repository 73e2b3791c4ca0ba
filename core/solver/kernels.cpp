#include "core/solver/kernels.h"

#include "core/solver/vector_targets.h"

#define HWY_TARGET_INCLUDE "core/solver/kernels.cpp"
#include <hwy/foreach_target.h>

// These follow Highway's headers, which include this file again for each target.
#include "core/solver/diagonals-inl.h"
#include "core/solver/rings-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

/// Calls `solve` with the type of the chemistry.
template <class Scheme, class Solve>
void withChemistryOf(const Coefficients& given, Solve solve) {
    using enum Elements;
    using enum Thermal;
    constexpr Lighting general = Lighting::General;
    if (given.helium > 0) {
        given.rateTable ? solve(std::type_identity<Chemistry<Scheme, general, WithHelium, Heated>>())
                        : solve(std::type_identity<Chemistry<Scheme, general, WithHelium, Fixed>>());
    } else {
        given.rateTable ? solve(std::type_identity<Chemistry<Scheme, general, Hydrogen, Heated>>())
                        : solve(std::type_identity<Chemistry<Scheme, general, Hydrogen, Fixed>>());
    }
}

template <class Scheme>
void marchWith(const Pass& pass, const Part& part) {
    const Coefficients& given = pass.coefficients;
    if (given.groups.size() == 1 && given.helium == 0 && !given.rateTable && !given.glowsOrHoldsLight() &&
        !given.expands && !given.hasFurtherIonisations() && pass.amounts.absorbed.empty() && !pass.band.watchesGroups) {
        using enum Lighting;
        pass.inflow.empty()
            ? marchDiagonals<Chemistry<Scheme, Plain, Elements::Hydrogen, Thermal::Fixed>>(pass, part)
            : marchDiagonals<Chemistry<Scheme, TwoPlainStreams, Elements::Hydrogen, Thermal::Fixed>>(pass, part);
    } else {
        withChemistryOf<Scheme>(given, [&]<class Gas>(std::type_identity<Gas>) { marchDiagonals<Gas>(pass, part); });
    }
}

void marchPartInVectors(const Pass& pass, const Part& part) {
    pass.coefficients.scheme == Scheme::Backward ? marchWith<BackwardScheme>(pass, part)
                                                 : marchWith<ExponentialScheme>(pass, part);
}

void solveRingInVectors(const Coefficients& given, Ring& ring) {
    const auto solve = [&]<class Gas>(std::type_identity<Gas>) { solveCellsOf<Gas>(given, ring); };
    given.scheme == Scheme::Backward ? withChemistryOf<BackwardScheme>(given, solve)
                                     : withChemistryOf<ExponentialScheme>(given, solve);
}

} // namespace
} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(marchPartInVectors);
HWY_EXPORT(solveRingInVectors);

void marchPart(const Pass& pass, const Part& part) {
    HWY_DYNAMIC_DISPATCH(marchPartInVectors)(pass, part);
}

void solveRing(const Coefficients& given, Ring& ring) {
    HWY_DYNAMIC_DISPATCH(solveRingInVectors)(given, ring);
}

} // namespace ionfront
#endif
