#include "ui/classroom/step_result.h"

#include "core/analysis/runs/solve_sampled.h"
#include "core/editing/differences.h"

namespace ionfront {

void StepResult::expect(const Setup& setup) {
    const std::optional<PlotInputs> earlier = inputs_;
    forget();
    setup_ = setup;
    if (earlier && isWholeResult(*earlier)) {
        keep(earlier->run, earlier->pinned);
    }
}

void StepResult::forget() {
    solving_.cancel();
    solveStarted_ = false;
    setup_.reset();
    inputs_.reset();
}

bool StepResult::matches(const Setup& now) const {
    return setup_ && samePhysics(now.scenario, setup_->scenario) &&
           (!setup_->pinned || (now.pinned && samePhysics(*now.pinned, *setup_->pinned)));
}

bool StepResult::isWholeResult(const PlotInputs& inputs) const {
    const auto isRunOf = [](const SampledRun& run, const Scenario& scenario) {
        return run.complete() && !run.isPreview() && samePhysics(run.scenario(), scenario);
    };
    return isRunOf(inputs.run, setup_->scenario) && inputs.run.hasDelaysAndNotices &&
           (!setup_->pinned || (inputs.pinned && isRunOf(*inputs.pinned, *setup_->pinned)));
}

void StepResult::collect(const Setup& now, const PlotInputs& shown) {
    if (!setup_ || inputs_) {
        return;
    }
    if (isWholeResult(shown)) {
        solving_.cancel();
        keep(shown.run, shown.pinned);
    } else if (!matches(now) && !std::exchange(solveStarted_, true)) {
        solving_.start([this, setup = *setup_](const JobControl& control) {
            const SampledRun run = sampledRunOf({setup.scenario}, control.stop);
            const auto pinned =
                setup.pinned ? std::optional(sampledRunOf({*setup.pinned}, control.stop)) : std::nullopt;
            return [this, run, pinned] {
                keep(run, pinned);
                emit solved();
            };
        });
    }
}

void StepResult::keep(const SampledRun& run, const std::optional<SampledRun>& pinned) {
    inputs_ = PlotInputs{.run = run, .pinned = setup_->pinned ? pinned : std::nullopt, .view = setup_->view};
    inputs_->followSightLine();
}

} // namespace ionfront
