#include "core/solver/chemistry/vector_targets.h"
#include "core/solver/slice/ring.h"

#define HWY_TARGET_INCLUDE "core/solver/slice/slice_kernels.cpp"
#include <hwy/foreach_target.h>

// This must follow Highway's header, which includes this file again for each instruction set.
#include "core/solver/slice/rings-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

template <class Scheme>
void solveRingWith(const Coefficients& coefficients, Ring& ring) {
    if (coefficients.isPlain()) {
        solveCellsOf<Chemistry<Scheme, Lighting::Plain, Elements::Hydrogen, Thermal::Fixed>>(coefficients, ring);
    } else {
        withChemistryOf<Scheme>(coefficients,
                                [&]<class Gas>(std::type_identity<Gas>) { solveCellsOf<Gas>(coefficients, ring); });
    }
}

void solveRingInVectors(const Coefficients& coefficients, Ring& ring) {
    coefficients.scheme == Scheme::Backward ? solveRingWith<BackwardScheme>(coefficients, ring)
                                            : solveRingWith<ExponentialScheme>(coefficients, ring);
}

} // namespace
} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(solveRingInVectors);

void solveRing(const Coefficients& coefficients, Ring& ring) {
    HWY_DYNAMIC_DISPATCH(solveRingInVectors)(coefficients, ring);
}

} // namespace ionfront
#endif
