#pragma once

#include "core/solver/stepping/snapshot.h"

namespace ionfront {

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

    /// Makes the state at t = 0.
    explicit MeshState(const Scenario& scenario);

    [[nodiscard]] const std::vector<double>& of(Recorded what) const { return arrays[static_cast<std::size_t>(what)]; }
    [[nodiscard]] std::vector<double>& of(Recorded what) { return arrays[static_cast<std::size_t>(what)]; }

    /// Clears the light, to which each of the march's own steps then adds its share.
    void beginReportedStep();

    [[nodiscard]] Snapshot snapshot() const;

    /// Returns the snapshot of t = 0, which has this state's gas and the light of the first step.
    [[nodiscard]] Snapshot snapshotBefore(const MeshState& afterFirstStep) const;
};

} // namespace ionfront
