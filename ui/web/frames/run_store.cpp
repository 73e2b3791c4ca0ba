#include "ui/web/frames/run_store.h"

#include "core/analysis/runs/solve_sampled.h"
#include "core/editing/differences.h"
#include "core/solver/march.h"
#include "ui/web/frames/job_parts.h"

#include <QElapsedTimer>

namespace ionfront {

PlotInputs RunStore::inputsOf(const FramePlan& plan, std::size_t run, const JobControl& control) {
    const Setup setup = plan.setupAt(run);
    const std::vector<int> groups = groupsOf(plan.plots);
    PlotInputs inputs{.view = setup.view, .reference = plan.reference};
    if (setup.pinned) {
        inputs.pinned = runOf(*setup.pinned, groups, partOfJob(control, {0, 0}));
    }
    try {
        inputs.run = runOf(setup.scenario, groups, control);
    } catch (const SolverError& error) {
        if (plan.sliders.empty()) {
            throw;
        }
        throw std::runtime_error("the run with " + plan.nameOf(run).toStdString() + " failed: " + error.what());
    }
    inputs.followSightLine();
    return inputs;
}

SampledRun RunStore::runOf(const Scenario& scenario, const std::vector<int>& groups, const JobControl& control) {
    const auto known = std::ranges::find_if(
        kept_, [&](const SampledRun& each) { return samePhysics(each.scenario(), scenario) && each.keeps(groups); });
    if (known != kept_.end()) {
        return *known;
    }
    QElapsedTimer timer;
    timer.start();
    SampledRun run = finishedRun({}, {scenario, groups}, control);
    reportOrStop(control, 1);
    timings_.push_back({scenario, 1e-9 * static_cast<double>(timer.nsecsElapsed())});
    if (kept_.size() < roomFor(run)) {
        kept_.push_back(run);
    }
    return run;
}

void RunStore::keepOnly(const std::vector<FramePlan>& plans) {
    std::erase_if(kept_, [&plans](const SampledRun& kept) {
        const Scenario& scenario = kept.scenario();
        return std::ranges::none_of(plans, [&scenario](const FramePlan& plan) {
            bool needed = plan.setup.pinned && samePhysics(*plan.setup.pinned, scenario);
            for (std::size_t run = 0; run < plan.runs() && !needed; ++run) {
                needed = samePhysics(plan.setupAt(run).scenario, scenario);
            }
            return needed;
        });
    });
}

double RunStore::secondsFor(const Scenario& scenario) const {
    const auto known =
        std::ranges::find_if(timings_, [&](const Timing& each) { return samePhysics(each.scenario, scenario); });
    return known != timings_.end() ? known->seconds : 0;
}

std::size_t RunStore::roomFor(const SampledRun& run) {
    constexpr std::size_t mostSamples = 30'000'000; // With three to eight fields each, they take 0.4 to 1 GB.
    constexpr std::size_t fewest = 2;               // A run and the pinned one are in memory in any case.
    const Rows& rows = PlotInputs::everywhere(run).rows;
    return std::max(mostSamples / (rows.size() * rows.back()->neutral.size()), fewest);
}

} // namespace ionfront
