#include "core/analysis/solve_sampled.h"

#include "core/analysis/plane_rows.h"
#include "core/analysis/run_notices.h"
#include "core/analysis/sharp_front.h"
#include "core/editing/differences.h"
#include "core/scenario/wavelength_groups.h"
#include "core/solver/march.h"
#include "core/solver/slice_march.h"

#include <chrono>

namespace ionfront {
namespace {

RunInfo runInfoOf(const RunRequest& request) {
    constexpr int fewGroups = 3; // are all kept, so that choosing among them needs no new solve
    const Scenario& scenario = request.scenario;
    RunInfo runInfo{.scenario = scenario,
                    .thinning = Thinning::of(scenario, request.previewGrid),
                    .groups = wavelengthGroups(scenario)};
    if (scenario.isSlice()) {
        return runInfo;
    }
    const auto count = static_cast<int>(runInfo.groups.wavelengths.size());
    for (int group = 0; count > 1 && group < count; ++group) {
        if (count <= fewGroups || std::ranges::find(request.groups, group) != request.groups.end()) {
            runInfo.watchedGroups.push_back(group);
        }
    }
    runInfo.steadyState = steadyStateOf(scenario, runInfo.groups, runInfo.thinning);
    runInfo.exact = ExactSolution::of(scenario, runInfo.groups, runInfo.thinning);
    runInfo.sharpFront = sharpFrontOf(scenario, runInfo.thinning);
    return runInfo;
}

using Clock = std::chrono::steady_clock;
constexpr std::chrono::milliseconds betweenShowings{30};

void solveSlice(const RunInfo& runInfo, const Scenario& solved, const std::stop_token& stop,
                const std::function<void(const SampledRun&)>& show) {
    SliceMarch march(solved);
    PlaneCollector collector(runInfo);
    StepSummary summary;
    Clock::time_point shown = Clock::now();
    while (const Plane* const plane = march.next(stop)) {
        collector.add(*plane, summary = summaryOf(*plane, summary));
        const bool last = plane->stepsDone == plane->grid.steps;
        if (last || Clock::now() - shown > betweenShowings) {
            SampledRun run = collector.run(*plane);
            run.measurements = last ? std::optional(FrontMeasurements()) : std::nullopt;
            run.followedUp = last && !run.isPreview();
            run.notices = run.followedUp ? noticesOfSlice(solved, *plane, march.steps()) : run.notices;
            show(run);
            shown = Clock::now();
        }
    }
}

} // namespace

void solveSampled(const RunRequest& request, const std::stop_token& stop,
                  const std::function<void(const SampledRun&)>& show) {
    const auto runInfo = std::make_shared<RunInfo>(runInfoOf(request));
    Scenario solved = request.scenario;
    solved.domain.cells = runInfo->thinning.grid().cells;
    solved.domain.steps = runInfo->thinning.grid().steps;
    if (solved.isSlice()) {
        solveSlice(*runInfo, solved, stop, show);
        return;
    }
    March march(solved, runInfo->watchedGroups);
    HistoryRecorder history(solved);
    RowCollector collector(solved);
    SampledRun run{runInfo};
    Clock::time_point shown = Clock::now();
    const auto showRows = [&] {
        std::ranges::move(collector.take(), std::back_inserter(run.rows));
        if (!stop.stop_requested()) {
            show(run);
        }
        shown = Clock::now();
    };
    try {
        while (const Band* const band = march.next(stop)) {
            if (band->firstStep == 0) {
                runInfo->density = densityColumns(*band);
            }
            collector.add(*band, history.add(*band));
            if (band->firstStep + band->steps < band->grid.steps && Clock::now() - shown > betweenShowings) {
                showRows();
            }
        }
    } catch (const SolverError&) {
        showRows();
        throw;
    }
    run.measurements = measureFront(solved, history.arrivals());
    if (stop.stop_requested()) {
        return;
    }
    const bool solvesAgain = !solved.gas.clumps.empty() || needsSecondGrid(solved);
    if (solvesAgain || run.isPreview()) {
        showRows();
    }
    if (!run.isPreview()) {
        measureDelays(solved, history.arrivals(), *run.measurements, stop);
        run.notices = noticesAfter(solved, history, march.steps(), stop);
        run.followedUp = true;
        showRows();
    }
}

SampledRun sampledRunOf(const RunRequest& request, const std::stop_token& stop) {
    SampledRun last;
    solveSampled(request, stop, [&last](const SampledRun& run) { last = run; });
    return last;
}

SampledRun finishedRun(SampledRun known, const RunRequest& request, const JobControl& control) {
    if (!known.complete() || known.isPreview() || !known.followedUp || !known.keeps(request.groups) ||
        !samePhysics(known.scenario(), request.scenario)) {
        solveSampled(request, control.stop, [&](const SampledRun& run) {
            known = run;
            control.progress(static_cast<double>(run.lastRow()) / run.thinning().rows());
        });
    }
    return known;
}

} // namespace ionfront
