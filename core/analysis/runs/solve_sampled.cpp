#include "core/analysis/runs/solve_sampled.h"

#include "core/analysis/runs/run_notices.h"
#include "core/analysis/sampling/run_sampler.h"
#include "core/analysis/solutions/sharp_front.h"
#include "core/editing/differences.h"
#include "core/scenario/geometry.h"
#include "core/scenario/wavelength_groups.h"

#include <chrono>
#include <future>

namespace ionfront {
namespace {

RunInfo runInfoOf(const RunRequest& request) {
    // Up to this many groups are all kept, so that choosing among them needs no new solve.
    constexpr int fewWatchedGroups = 3;
    const Scenario& scenario = request.scenario;
    RunInfo runInfo{.scenario = scenario,
                    .thinning = Thinning::of(scenario, request.previewGrid),
                    .groups = wavelengthGroups(scenario)};
    const auto count = static_cast<int>(runInfo.groups.wavelengths.size());
    for (int group = 0; geometryOf(scenario).hasGroupLight && count > 1 && group < count; ++group) {
        if (count <= fewWatchedGroups || std::ranges::find(request.groups, group) != request.groups.end()) {
            runInfo.watchedGroups.push_back(group);
        }
    }
    return runInfo;
}

void addSolutions(RunInfo& runInfo) {
    runInfo.steadyState = steadyStateOf(runInfo.scenario, runInfo.groups, runInfo.thinning);
    runInfo.exact = ExactSolution::of(runInfo.scenario, runInfo.groups, runInfo.thinning);
    runInfo.sharpFront = sharpFrontOf(runInfo.scenario, runInfo.thinning);
}

} // namespace

void solveSampled(const RunRequest& request, const std::stop_token& stop,
                  const std::function<void(const SampledRun&)>& show) {
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds betweenShowings{30};
    const auto runInfo = std::make_shared<RunInfo>(runInfoOf(request));
    const MarchOptions options{runInfo->watchedGroups};
    Scenario solved = request.scenario;
    solved.domain.cells = runInfo->thinning.grid().cells;
    solved.domain.steps = runInfo->thinning.grid().steps;
    solved.solver.directions = request.previewGrid ? Directions::Automatic : solved.solver.directions;

    // The solutions to compare with are found beside the march, which on a small grid leaves a core free.
    const std::shared_future<void> solutions = std::async(std::launch::async, [runInfo] { addSolutions(*runInfo); });
    RunSampler sampler(runInfo);
    const auto runSoFar = [&] {
        solutions.get();
        return sampler.run();
    };
    Clock::time_point shown = Clock::now();
    const auto showUnlessStopped = [&](const SampledRun& run) {
        if (!stop.stop_requested()) {
            show(run);
        }
        shown = Clock::now();
    };
    const auto stream = [&](const ReportedTimes& times) {
        sampler.observe(times);
        if (!times.snapshots.back().isLast() && Clock::now() - shown > betweenShowings) {
            showUnlessStopped(runSoFar());
        }
    };
    std::optional<SolvedRun> finished;
    try {
        finished = solve(solved, {stream}, stop, options);
    } catch (const SolverError&) {
        showUnlessStopped(runSoFar());
        throw;
    }
    if (!finished) {
        return;
    }
    SampledRun run = runSoFar();
    run.measurements = measureFront(solved, finished->arrivals);
    const bool solvesAgain = !run.measurements->clumps.empty() || needsSecondGrid(solved);
    if (solvesAgain || run.isPreview()) {
        showUnlessStopped(run);
    }
    if (!run.isPreview()) {
        measureDelays(solved, finished->arrivals, *run.measurements, stop);
        run.notices = noticesOfGrid(solved, *finished, stop);
        std::ranges::copy(noticesOfResult(solved, *finished), std::back_inserter(run.notices));
        run.hasDelaysAndNotices = true;
        showUnlessStopped(run);
    }
}

SampledRun sampledRunOf(const RunRequest& request, const std::stop_token& stop) {
    SampledRun last;
    solveSampled(request, stop, [&last](const SampledRun& run) { last = run; });
    return last;
}

SampledRun finishedRun(SampledRun known, const RunRequest& request, const JobControl& control) {
    if (!known.complete() || known.isPreview() || !known.hasDelaysAndNotices || !known.keeps(request.groups) ||
        !samePhysics(known.scenario(), request.scenario)) {
        solveSampled(request, control.stop, [&](const SampledRun& run) {
            known = run;
            control.progress(static_cast<double>(run.lastRow()) / run.thinning().rows());
        });
    }
    return known;
}

} // namespace ionfront
