#pragma once

#include "ui/common/task.h"
#include "ui/workbench/setup.h"

namespace ionfront {

/// Keeps the run that a step's explanation is about, so that its numbers stay while the student experiments.
class StepResult : public QObject {
    Q_OBJECT

public:
    /// Makes this set-up the step's result. The runs that are kept stay if they are its runs.
    void expect(const Setup& setup);
    void forget();

    /// Keeps the runs on screen once they are the whole result. If the student has moved on before that, it solves the
    /// result on a worker.
    void collect(const Setup& now, const PlotInputs& shown);

    /// Returns whether the step has a result, which it has from expect() until forget().
    [[nodiscard]] bool isExpected() const { return setup_.has_value(); }

    /// Returns whether a set-up has the result's scenario and pinned run.
    [[nodiscard]] bool matches(const Setup& now) const;

    /// Returns the result with the step's own cursors, or nothing while it is being solved.
    [[nodiscard]] const std::optional<PlotInputs>& inputs() const { return inputs_; }

signals:
    void solved();

private:
    [[nodiscard]] bool isWholeResult(const PlotInputs& inputs) const;
    void keep(const SampledRun& run, const std::optional<SampledRun>& pinned);

    std::optional<Setup> setup_;
    std::optional<PlotInputs> inputs_;
    bool solveStarted_ = false;
    Task solving_;
};

} // namespace ionfront
