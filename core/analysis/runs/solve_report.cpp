#include "core/analysis/runs/solve_report.h"

#include "core/analysis/runs/run_notices.h"
#include "core/analysis/sampling/sight_lines.h"
#include "core/scenario/sources.h"
#include "core/solver/stepping/light_travel.h"

namespace ionfront {

std::optional<RunReport> solveForReport(const Scenario& scenario, std::vector<Observer> observers,
                                        const std::stop_token& stop, const MarchOptions& options) {
    // Only the march in retarded time knows what the last light meets after the run has ended.
    const bool hasZone =
        scenario.expands() && (!scenario.physics.lightSpeed ||
                               (lightTravelOf(scenario, options.watchedGroups.size()) == LightTravel::Retarded &&
                                litSide(scenario) == Edge::Left));
    SightLineCollector lastLight(scenario, hasZone ? std::vector{scenario.duration()} : std::vector<double>());
    observers.emplace_back([&lastLight](const ReportedTimes& times) { lastLight.observe(times); });
    const std::optional<SolvedRun> run = solve(scenario, observers, stop, options);
    if (!run) {
        return std::nullopt;
    }
    RunReport report{run->end, measureFront(scenario, run->arrivals), run->seconds};
    measureDelays(scenario, run->arrivals, report.measurements, stop);
    if (hasZone) {
        report.finalProximityZone = LymanAlphaSpectrum(scenario, lastLight.lines().front()).proximityZone();
    }
    const std::vector<Notice> ofGrid = noticesOfGrid(scenario, *run, stop);
    report.gridNotice = ofGrid.empty() ? "" : ofGrid.front().text;
    for (const std::vector<Notice>& notices :
         {noticesFor(scenario, options.watchedGroups.size()), ofGrid, noticesOfResult(scenario, *run)}) {
        std::ranges::transform(notices, std::back_inserter(report.notices), &Notice::text);
    }
    return stop.stop_requested() ? std::nullopt : std::optional(report);
}

} // namespace ionfront
