#include "core/analysis/solve_report.h"

#include "core/analysis/run_notices.h"
#include "core/solver/march.h"
#include "core/solver/slice_march.h"

#include <chrono>

namespace ionfront {

namespace {

/// Adds the time that it takes to the report.
template <class AnyMarch>
auto timedNext(AnyMarch& march, RunReport& report, const std::stop_token& stop) {
    const auto before = std::chrono::steady_clock::now();
    const auto* const next = march.next(stop);
    report.solveSeconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - before).count();
    return next;
}

std::optional<RunReport> reportOfSlice(const Scenario& scenario, const std::stop_token& stop, const PlaneReader& read) {
    RunReport report;
    SliceMarch march(scenario);
    std::ranges::transform(noticesFor(scenario), std::back_inserter(report.notices), &Notice::text);
    while (const Plane* const plane = timedNext(march, report, stop)) {
        report.end = summaryOf(*plane, report.end);
        if (read) {
            read(*plane, report.end);
        }
        if (plane->stepsDone == plane->grid.steps) {
            std::ranges::transform(noticesOfSlice(scenario, *plane, march.steps()), std::back_inserter(report.notices),
                                   &Notice::text);
        }
    }
    return stop.stop_requested() ? std::nullopt : std::optional(report);
}

} // namespace

std::optional<RunReport> solveForReport(const Scenario& scenario, const std::vector<int>& watchedGroups,
                                        const std::stop_token& stop, const BandReader& read,
                                        const PlaneReader& readPlane) {
    if (scenario.isSlice()) {
        return reportOfSlice(scenario, stop, readPlane);
    }
    RunReport report;
    HistoryRecorder history(scenario);
    StepRecord steps;
    { // the march's memory is free again before the delays need their own
        March march(scenario, watchedGroups);
        while (const Band* const band = timedNext(march, report, stop)) {
            const std::vector<StepSummary>& summaries = history.add(*band);
            if (read) {
                read(*band, summaries);
            }
        }
        steps = march.steps();
    }
    if (stop.stop_requested()) {
        return std::nullopt;
    }
    for (const std::vector<Notice>& notices :
         {noticesFor(scenario, watchedGroups.size()), noticesAfter(scenario, history, steps, stop)}) {
        std::ranges::transform(notices, std::back_inserter(report.notices), &Notice::text);
    }
    report.measurements = measureFront(scenario, history.arrivals());
    measureDelays(scenario, history.arrivals(), report.measurements, stop);
    if (stop.stop_requested()) {
        return std::nullopt;
    }
    report.end = history.latest();
    return report;
}

} // namespace ionfront
