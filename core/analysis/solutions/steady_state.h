#pragma once

#include "core/analysis/thinning.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {

/// Where recombination balances ionisation everywhere, by column.
struct SteadyState {
    std::vector<double> neutralFraction; ///< the column's mean
    std::vector<double> light;           ///< at its centre
};

/// Independent of the march: the gas is solved for algebraically, and the neutral column integrated along x as an
/// ordinary differential equation. Nothing unless hydrogen alone, at a fixed temperature, is lit steadily from one
/// side.
std::optional<SteadyState> steadyStateOf(const Scenario& scenario, const WavelengthGroups& groups,
                                         const Thinning& thinning);

} // namespace ionfront
