#include "core/analysis/runs/solve_report.h"

#include "core/analysis/runs/run_notices.h"

namespace ionfront {

std::optional<RunReport> solveForReport(const Scenario& scenario, const std::vector<Observer>& observers,
                                        const std::stop_token& stop, const MarchOptions& options) {
    const std::optional<SolvedRun> run = solve(scenario, observers, stop, options);
    if (!run) {
        return std::nullopt;
    }
    RunReport report{run->end, measureFront(scenario, run->arrivals), run->seconds};
    measureDelays(scenario, run->arrivals, report.measurements, stop);
    for (const std::vector<Notice>& notices :
         {noticesFor(scenario, options.watchedGroups.size()), noticesAfter(scenario, *run, stop)}) {
        std::ranges::transform(notices, std::back_inserter(report.notices), &Notice::text);
    }
    return stop.stop_requested() ? std::nullopt : std::optional(report);
}

} // namespace ionfront
