#pragma once

#include "core/analysis/runs/solve_sampled.h"
#include "ui/charts/plots/catalogue.h"
#include "ui/workbench/setup.h"

namespace ionfront {

/// Solves a setup and its pinned run, and returns what the plots are made from.
inline PlotInputs solvedInputs(const Setup& setup) {
    const std::vector<int> groups = groupsOf(setup.view);
    PlotInputs inputs{.run = sampledRunOf({setup.scenario, groups}),
                      .pinned = setup.pinned ? std::optional(sampledRunOf({*setup.pinned, groups})) : std::nullopt,
                      .view = setup.view};
    inputs.followSightLine();
    return inputs;
}

} // namespace ionfront
