#pragma once

#include "core/analysis/sampling/sampled_run.h"

namespace ionfront {

/// Returns the run with its rows replaced by a cut through its mesh, along one line of cells. The cut has the first
/// `times` of the mesh's times.
SampledRun cutAlongCells(SampledRun run, std::size_t times, CellLine cells);

/// Returns the mean ionised fraction of the cells in a plane, at the time of one row.
double ionisedShareOf(const SampledMesh& sampledMesh, int row, const CutPlane& plane);

/// Returns the run cut along a line of sight. A slab's or a sphere's run is returned as it is.
SampledRun cutAlong(SampledRun run, const Sight& sight);

} // namespace ionfront
