#include "ui/export/run_export.h"

#include "core/analysis/runs/solve_report.h"

namespace ionfront {

std::optional<RunReport> exportRun(const Scenario& scenario, const QString& directory, const RunOptions& options,
                                   const JobControl& control) {
    RunFiles files(scenario, directory, options);
    const auto write = [&](const ReportedTimes& times) {
        files.observe(times, control.stop);
        control.progress(times.progress());
    };
    std::optional<RunReport> report = solveForReport(scenario, {write}, control.stop, {files.watchedGroups()});
    if (report) {
        files.writeSpectra(*report, control.stop);
    }
    if (report && control.mayCommit()) {
        files.commit(*report);
    }
    return report;
}

} // namespace ionfront
