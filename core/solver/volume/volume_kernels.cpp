#include "core/solver/chemistry/vector_targets.h"

#define HWY_TARGET_INCLUDE "core/solver/volume/volume_kernels.cpp"
#include <hwy/foreach_target.h>

// These must follow Highway's header, which includes this file again for each instruction set.
#include "core/solver/volume/cells-inl.h"
#include "core/solver/volume/strips-inl.h"

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(sweepStripInVectors);
HWY_EXPORT(addOctantsInVectors);
HWY_EXPORT(solveCellsInVectors);

void addOctants(const std::array<PairSums, 4>& pairs, float least, std::span<float> entering, float* path) {
    HWY_DYNAMIC_DISPATCH(addOctantsInVectors)(pairs, least, entering, path);
}

double sweepStrip(const Strip& strip) {
    return HWY_DYNAMIC_DISPATCH(sweepStripInVectors)(strip);
}

CellSums solveVolumeCells(const Coefficients& coefficients, VolumeCells& cells, int first, int end) {
    CellSums sums;
    HWY_DYNAMIC_DISPATCH(solveCellsInVectors)(coefficients, cells, first, end, sums);
    return sums;
}

} // namespace ionfront
#endif
