#pragma once

#include "core/analysis/sampling/sampled_run.h"

namespace ionfront {

/// Returns the run with its rows replaced by a cut through its mesh, along one row of cells. The cut has the first
/// `times` of the mesh's times.
SampledRun cutAlongRow(SampledRun run, std::size_t times, int sightRow);

/// Returns the run cut along the line of sight at this y. A slab's or a sphere's run is returned as it is.
SampledRun cutAlong(SampledRun run, double y);

} // namespace ionfront
