#include "core/solver/chemistry/vector_targets.h"
#include "core/solver/line/pass.h"

#define HWY_TARGET_INCLUDE "core/solver/line/line_kernels.cpp"
#include <hwy/foreach_target.h>

// These must follow Highway's headers, which include this file again for each instruction set.
#include "core/solver/line/diagonals-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

template <class Scheme>
void marchWith(const Pass& pass, const Part& part) {
    const Coefficients& coefficients = pass.coefficients;
    if (coefficients.isPlain() && !coefficients.hasUnresolvedAbsorbers() && pass.amounts.absorbed.empty() &&
        !pass.band.watchesGroups) {
        using enum Lighting;
        pass.inflow.empty()
            ? marchDiagonals<Chemistry<Scheme, Plain, Elements::Hydrogen, Thermal::Fixed>>(pass, part)
            : marchDiagonals<Chemistry<Scheme, TwoPlainStreams, Elements::Hydrogen, Thermal::Fixed>>(pass, part);
    } else {

        withChemistryOf<Scheme>(coefficients,
                                [&]<class Gas>(std::type_identity<Gas>) { marchDiagonals<Gas>(pass, part); });
    }
}

void marchPartInVectors(const Pass& pass, const Part& part) {
    pass.coefficients.scheme == Scheme::Backward ? marchWith<BackwardScheme>(pass, part)
                                                 : marchWith<ExponentialScheme>(pass, part);
}

} // namespace
} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(marchPartInVectors);

void marchPart(const Pass& pass, const Part& part) {
    HWY_DYNAMIC_DISPATCH(marchPartInVectors)(pass, part);
}

} // namespace ionfront
#endif
