#include "ui/export/run_export.h"

#include "core/analysis/solve_report.h"

namespace ionfront {

std::optional<RunReport> exportRun(const Scenario& scenario, const QString& directory, const RunOptions& options,
                                   const JobControl& control) {
    RunFiles files(scenario, directory, options);
    const auto writeBand = [&](const Band& band, const std::vector<StepSummary>& summaries) {
        files.add(band, summaries, control.stop);
        control.progress(summaries.back().time / band.grid.duration);
    };
    const auto writePlane = [&](const Plane& plane, const StepSummary& summary) {
        files.add(plane, summary, control.stop);
        control.progress(summary.time / plane.grid.duration);
    };
    std::optional<RunReport> report =
        solveForReport(scenario, files.watchedGroups(), control.stop, writeBand, writePlane);
    if (report) {
        files.writeSpectra(*report, control.stop);
    }
    if (report && control.mayCommit()) {
        files.commit(*report);
    }
    return report;
}

} // namespace ionfront
