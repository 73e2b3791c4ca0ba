#pragma once

#include "core/solver/march.h"
#include "core/solver/stepping/mesh_state.h"
#include "core/solver/stepping/step_planner.h"

namespace ionfront {

/// Solves one step at a time on a mesh of more than one dimension. A step changes the gas only once it is accepted.
class MeshSolver {
public:
    MeshSolver() = default;
    virtual ~MeshSolver() = default;
    MeshSolver(const MeshSolver&) = delete;
    MeshSolver& operator=(const MeshSolver&) = delete;

    /// Solves the planner's step, and returns the sums by which it is judged; the other sums stay zero. Returns nothing
    /// once stopped.
    virtual std::optional<StepSums> solve(const StepPlanner& planner, const std::stop_token& stop) = 0;

    /// Writes the solved step's gas and arrival times into `state`. It also adds the step's light, weighted by the
    /// share of the reported step that it covers.
    virtual void accept(Interval step, MeshState& state) = 0;

    [[nodiscard]] virtual ThreadPool& threadPool() = 0;
};

/// Marches a slice or a volume through time, with the solver of its geometry.
class MeshMarch final : public March {
public:
    template <class Solver>
    MeshMarch(std::type_identity<Solver> /*solver*/, const Scenario& scenario, const MarchOptions& options)
        : state_(scenario),
          volumes_(scenario),
          solver_(std::make_unique<Solver>(scenario, state_)),
          planner_(scenario, state_.grid, 1, options.strictness) {}

    std::optional<SolvedTimes> next(const std::stop_token& stop) override;
    [[nodiscard]] const StepRecord& steps() const override { return planner_.record(); }

private:
    bool solveReportedStep(const std::stop_token& stop);
    [[nodiscard]] Snapshot snapshotOfStart() const;

    MeshState state_;
    RelativeVolumes volumes_;
    std::unique_ptr<MeshSolver> solver_;
    StepPlanner planner_;
    std::vector<Snapshot> snapshots_;

    /// The gas at t = 0 is kept only until its snapshot has been read. A quantity that starts the same in every cell
    /// has one value.
    std::array<std::vector<double>, recordedCount> startingGas_;
    StepTotals startingTotals_;
};

} // namespace ionfront
