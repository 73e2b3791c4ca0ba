#include "core/solver/mesh_march.h"

namespace ionfront {

std::optional<SolvedTimes> MeshMarch::next(const std::stop_token& stop) {
    const bool isFirst = state_.stepsDone == 0;
    startingGas_ = {};
    for (std::size_t i = 0; isFirst && i < recordedCount; ++i) {
        const auto what = static_cast<Recorded>(i);
        if (const std::vector<double>& values = state_.of(what); !values.empty() && !isLight(what)) {
            startingGas_.at(i).assign(values.begin(),
                                      what == Recorded::Temperature ? values.end() : values.begin() + 1);
        }
    }
    if (planner_.finished() || !solveReportedStep(stop)) {
        return std::nullopt;
    }
    snapshots_ = {state_.snapshot()};
    if (isFirst) {
        snapshots_.insert(snapshots_.begin(), snapshotOfStart());
    }
    return SolvedTimes{snapshots_, solver_->threadPool()};
}

/// Returns the snapshot of t = 0, which has the starting gas and the light of the first step.
Snapshot MeshMarch::snapshotOfStart() const {
    Snapshot start = state_.snapshot();
    start.stepsDone = 0;
    start.totals = start.totals != nullptr ? &startingTotals_ : nullptr;
    start.ownSteps.clear();
    start.finalLight = {};
    for (std::size_t i = 0; i < recordedCount; ++i) {
        if (const std::vector<double>& gas = startingGas_.at(i); !gas.empty()) {
            start.values.at(i) = {gas.data(), gas.size() > 1 ? 1 : 0};
        }
    }
    return start;
}

/// Takes as many steps as the planner wants up to the next reported time. Returns false once stopped.
bool MeshMarch::solveReportedStep(const std::stop_token& stop) {
    state_.beginReportedStep();
    while (planner_.gridStepsDone() == state_.stepsDone) {
        const Interval step = planner_.firstStep();
        const std::optional<StepSums> sums = solver_->solve(planner_, stop);
        if (!sums) {
            return false;
        }
        const StepPlanner::Verdict verdict = planner_.judge(*sums);
        if (verdict == StepPlanner::Verdict::Fail) {
            throw SolverError("a cell's equation", step.to);
        }
        if (verdict == StepPlanner::Verdict::Accept) {
            solver_->accept(step, state_);
            planner_.advance(*sums);
            if (planner_.gridStepsDone() == state_.stepsDone) {
                state_.ownSteps.push_back(
                    meanNeutralOf(step.to, {state_.of(Recorded::NeutralFraction).data()}, state_.density, volumes_));
            }
        }
    }
    ++state_.stepsDone;
    return true;
}

} // namespace ionfront
