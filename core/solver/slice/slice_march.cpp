#include "core/solver/slice/slice_march.h"

namespace ionfront {

SliceMarch::SliceMarch(const Scenario& scenario, const MarchOptions& options)
    : state_(scenario),
      volumes_(relativeVolumes(scenario)),
      solver_(scenario, state_),
      planner_(scenario, state_.grid, 1, options.strictness) {}

std::optional<SolvedTimes> SliceMarch::next(const std::stop_token& stop) {
    start_ = state_.stepsDone == 0 ? std::optional(state_) : std::nullopt;
    if (planner_.finished() || !solveReportedStep(stop)) {
        return std::nullopt;
    }
    snapshots_ = {state_.snapshot()};
    if (start_) {
        snapshots_.insert(snapshots_.begin(), start_->snapshotBefore(state_));
    }
    return SolvedTimes{snapshots_, solver_.threadPool()};
}

/// Takes as many steps as the planner wants up to the next reported time. Returns false once stopped.
bool SliceMarch::solveReportedStep(const std::stop_token& stop) {
    state_.beginReportedStep();
    while (planner_.gridStepsDone() == state_.stepsDone) {
        const Interval step{planner_.times().front(), planner_.times().back()};
        const std::optional<StepSums> sums = solver_.solve(step, stop);
        if (!sums) {
            return false;
        }
        const StepPlanner::Verdict verdict = planner_.judge(*sums);
        if (verdict == StepPlanner::Verdict::Fail) {
            throw SolverError("a cell's equation", step.to);
        }
        if (verdict == StepPlanner::Verdict::Accept) {
            solver_.accept(step, state_);
            planner_.advance(*sums);
            state_.ownSteps.push_back(
                meanNeutralOf(step.to, {state_.of(Recorded::NeutralFraction).data()}, state_.density, volumes_));
        }
    }
    state_.ownSteps.pop_back(); // The last one is the snapshot's own time.
    ++state_.stepsDone;
    return true;
}

} // namespace ionfront
