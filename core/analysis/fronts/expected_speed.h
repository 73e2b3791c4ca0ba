#pragma once

#include "core/analysis/fronts/front.h"
#include "core/scenario/light_paths.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {

/// What the expected speed needs to know of a scenario's light, worked out once for a run.
struct LightOfSources {
    explicit LightOfSources(const Scenario& scenario);

    LightPaths paths;
    WavelengthGroups groups;
    std::vector<double> crossSections; ///< Hydrogen's cross-section in each group.
};

struct ExpectedSpeed {
    double speed = 0;

    /// Whether light drives this front and is used up in it, as the formula takes for granted.
    bool holds = false;
};

/// Returns the speed of equation (3) of docs/model.md, which is the light that reaches a front over the neutral gas
/// that it meets. It is zero if recombinations use up the light on its way. `allLosses` are the recombinations and
/// unresolved absorptions per second in all the gas, less the ionisations that took no photon of a source.
ExpectedSpeed expectedSpeed(const Scenario& scenario, const LightOfSources& light, const FrontAt& at, double allLosses);

} // namespace ionfront
