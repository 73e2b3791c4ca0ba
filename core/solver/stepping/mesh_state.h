#pragma once

#include "core/solver/stepping/snapshot.h"

namespace ionfront {

/// Returns the quantities of the gas that a march solves for, in the order of Chemistry's unknowns. With helium, He III
/// follows them.
std::vector<Recorded> solvedQuantities(const Scenario& scenario);

/// Holds the values of every cell of a mesh with more than one dimension. Its snapshots are views of these values.
struct MeshState {
    Grid grid;
    Mesh mesh;
    int stepsDone = 0;
    std::vector<double> density; ///< The density of all hydrogen at t = 0.
    std::array<std::vector<double>, recordedCount> arrays;
    std::vector<double> neutralBeforeStep;
    std::vector<double> arrivals;
    std::vector<MeanNeutral> ownSteps;
    std::vector<double> finalLight;
    std::optional<StepTotals> totals; ///< A geometry with a budget keeps it here.

    /// Makes the state at t = 0.
    explicit MeshState(const Scenario& scenario);

    [[nodiscard]] const std::vector<double>& of(Recorded what) const { return arrays[static_cast<std::size_t>(what)]; }
    [[nodiscard]] std::vector<double>& of(Recorded what) { return arrays[static_cast<std::size_t>(what)]; }

    /// Clears the light, to which each of the march's own steps then adds its share.
    void beginReportedStep();

    /// Notes when the cells from `first` up to `end` become half ionised in a step that leaves them with these neutral
    /// fractions. Call it before the gas is replaced.
    void noteArrivals(Interval step, int first, int end, const double* neutralAfter);

    [[nodiscard]] Snapshot snapshot() const;
};

} // namespace ionfront
