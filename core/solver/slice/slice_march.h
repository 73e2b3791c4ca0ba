#pragma once

#include "core/solver/march.h"
#include "core/solver/slice/slice_solver.h"
#include "core/solver/stepping/step_planner.h"

namespace ionfront {

/// Marches a slice through time. It needs memory for a few copies of the mesh, and for the light of each source.
class SliceMarch final : public March {
public:
    explicit SliceMarch(const Scenario& scenario, const MarchOptions& options = {});

    std::optional<SolvedTimes> next(const std::stop_token& stop) override;
    [[nodiscard]] const StepRecord& steps() const override { return planner_.record(); }

private:
    bool solveReportedStep(const std::stop_token& stop);

    MeshState state_;
    std::optional<MeshState> start_; ///< This is kept only until the snapshot of t = 0 has been read.
    std::vector<double> volumes_;
    std::vector<Snapshot> snapshots_;
    SliceSolver solver_;
    StepPlanner planner_;
};

} // namespace ionfront
