#include "core/solver/stepping/mesh_state.h"

#include "core/scenario/mesh_gas.h"
#include "core/scenario/wavelength_groups.h"

#include <limits>

namespace ionfront {

MeshState::MeshState(const Scenario& scenario)
    : grid(Grid::of(scenario)),
      mesh(Mesh::of(scenario)),
      density(meshDensities(scenario)),
      arrivals(density.size(), std::numeric_limits<double>::infinity()) {
    const std::size_t groups = wavelengthGroups(scenario).wavelengths.size();
    for (std::size_t i = 0; i < recordedCount; ++i) {
        if (const auto what = static_cast<Recorded>(i); isRecorded(what, scenario, groups)) {
            of(what) = what == Recorded::Temperature ? meshTemperatures(scenario, density)
                                                     : std::vector(density.size(), initialValue(scenario, what, {}));
        }
    }
}

void MeshState::beginReportedStep() {
    neutralBeforeStep = of(Recorded::NeutralFraction);
    std::ranges::fill(of(Recorded::Intensity), 0);
    std::ranges::fill(of(Recorded::PhotoRate), 0);
    ownSteps.clear();
}

Snapshot MeshState::snapshot() const {
    Snapshot view{.grid = grid,
                  .mesh = mesh,
                  .stepsDone = stepsDone,
                  .density = density,
                  .neutralBeforeStep = {neutralBeforeStep.data()},
                  .neutralAfterStep = {of(Recorded::NeutralFraction).data()},
                  .ownSteps = ownSteps,
                  .arrivals = arrivals,
                  .finalLight = finalLight};
    for (std::size_t i = 0; i < recordedCount; ++i) {
        view.values[i] = {arrays[i].empty() ? nullptr : arrays[i].data()};
    }
    return view;
}

Snapshot MeshState::snapshotBefore(const MeshState& afterFirstStep) const {
    const Snapshot after = afterFirstStep.snapshot();
    Snapshot view = snapshot();
    view.neutralBeforeStep = after.neutralBeforeStep;
    view.neutralAfterStep = after.neutralAfterStep;
    for (std::size_t i = 0; i < recordedCount; ++i) {
        view.values[i] = isLight(static_cast<Recorded>(i)) ? after.values[i] : view.values[i];
    }
    return view;
}

} // namespace ionfront
