#pragma once

#include "core/base/job_control.h"
#include "ui/web/frames/frame_plan.h"

namespace ionfront {

/// Solves the runs of a page, and keeps as many as a bounded memory holds. The others are solved again when they are
/// asked for. It is cheap to copy.
class RunStore {
public:
    /// Returns what the plots of one of a plan's runs are made from. Throws if it is stopped, or with the run's
    /// name if that fails.
    PlotInputs inputsOf(const FramePlan& plan, std::size_t run, const JobControl& control);

    /// Makes room for the runs of these plans, by forgetting all others.
    void keepOnly(const std::vector<FramePlan>& plans);

    /// Returns how long it took to solve a scenario, or 0 if it has not been solved.
    [[nodiscard]] double secondsFor(const Scenario& scenario) const;

    /// Returns how many runs of this size fit into the store.
    static std::size_t roomFor(const SampledRun& run);

private:
    struct Timing {
        Scenario scenario;
        double seconds = 0;
    };

    SampledRun runOf(const Scenario& scenario, const std::vector<int>& groups, const JobControl& control);

    std::vector<SampledRun> kept_;
    std::vector<Timing> timings_;
};

} // namespace ionfront
