#include "core/analysis/solve_report.h"

#include "core/analysis/run_notices.h"
#include "core/solver/march.h"

#include <chrono>

namespace ionfront {

std::optional<RunReport> solveForReport(const Scenario& scenario, const std::vector<int>& watchedGroups,
                                        const std::stop_token& stop, const BandReader& read) {
    RunReport report;
    HistoryRecorder history(scenario);
    StepRecord steps;
    { // the march's memory is free again before the delays need their own
        March march(scenario, watchedGroups);
        const auto nextBand = [&] {
            const auto before = std::chrono::steady_clock::now();
            const Band* const band = march.next(stop);
            report.solveSeconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - before).count();
            return band;
        };
        while (const Band* const band = nextBand()) {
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
