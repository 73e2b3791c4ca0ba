#include "core/solver/stepping/mesh_state.h"

#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/wavelength_groups.h"

#include <limits>

namespace ionfront {

std::vector<Recorded> solvedQuantities(const Scenario& scenario) {
    std::vector<Recorded> quantities{Recorded::NeutralFraction};
    for (const auto& [what, has] : {std::pair{Recorded::HeliumI, scenario.hasHelium()},
                                    {Recorded::HeliumII, scenario.hasHelium()},
                                    {Recorded::Temperature, scenario.physics.heating},
                                    {Recorded::HeliumIII, scenario.hasHelium()}}) {
        if (has) {
            quantities.push_back(what);
        }
    }
    return quantities;
}

MeshState::MeshState(const Scenario& scenario)
    : grid(Grid::of(scenario)),
      mesh(Mesh::of(scenario)),
      density(meshDensities(scenario)),
      arrivals(density.size(), std::numeric_limits<double>::infinity()),
      totals(geometryOf(scenario).hasBudget ? std::optional(StepTotals()) : std::nullopt) {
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
                  .totals = totals ? &*totals : nullptr,
                  .ownSteps = ownSteps,
                  .arrivals = arrivals,
                  .finalLight = finalLight};
    for (std::size_t i = 0; i < recordedCount; ++i) {
        view.values[i] = {arrays[i].empty() ? nullptr : arrays[i].data()};
    }
    return view;
}

void MeshState::noteArrivals(Interval step, int first, int end, const double* neutralAfter) {
    const std::vector<double>& before = of(Recorded::NeutralFraction);
    for (int cell = first; cell < end; ++cell) {
        if (before[cell] >= 0.5 && neutralAfter[cell] < 0.5) {
            arrivals[cell] =
                std::min(arrivals[cell], step.at((before[cell] - 0.5) / (before[cell] - neutralAfter[cell])));
        }
    }
}

} // namespace ionfront
