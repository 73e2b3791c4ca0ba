#include "core/solver/chemistry/vector_targets.h"
#include "core/solver/slice/ring.h"

#define HWY_TARGET_INCLUDE "core/solver/slice/slice_kernels.cpp"
#include <hwy/foreach_target.h>

// This must follow Highway's header, which includes this file again for each instruction set.
#include "core/solver/slice/rings-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

void solveRingInVectors(const Coefficients& coefficients, Ring& ring) {
    withAnyChemistryOf(coefficients,
                       [&]<class Gas>(std::type_identity<Gas>) { solveCellsOf<Gas>(coefficients, ring); });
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
