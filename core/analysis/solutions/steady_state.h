#pragma once

#include "core/analysis/thinning.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {

/// Holds, for each column, the state in which recombination balances ionisation everywhere.
struct SteadyState {
    std::vector<double> neutralFraction; ///< The mean over each column.
    std::vector<double> light;           ///< The flux at each column's centre.
};

/// Returns the steady state, or nothing unless hydrogen alone, at a fixed temperature, is lit steadily from one side.
/// It is independent of the march: the gas is solved for algebraically, and the neutral column is integrated along x by
/// the Dormand–Prince method.
std::optional<SteadyState> steadyStateOf(const Scenario& scenario, const WavelengthGroups& groups,
                                         const Thinning& thinning);

} // namespace ionfront
