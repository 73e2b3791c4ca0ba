#include "ui/export/run_export.h"

#include "core/analysis/runs/solve_report.h"

#include <QTemporaryDir>

namespace ionfront {
namespace {

/// Makes a scratch folder's fields.csv lead to a pipe or a device, and returns the folder's path.
QString leadFieldsTo(const QString& stream, const QTemporaryDir& scratch) {
    if (!scratch.isValid() || !QFile::link(QFileInfo(stream).absoluteFilePath(), scratch.filePath("fields.csv"))) {
        throw WriteError(stream, "there is no temporary folder for the run's other files");
    }
    return scratch.path();
}

} // namespace

std::optional<RunReport> exportRun(const Scenario& scenario, const QString& directory, const RunOptions& options,
                                   const JobControl& control) {
    std::optional<QTemporaryDir> scratch;
    RunOptions wanted = options;
    wanted.cubes = options.cubes && !isStream(directory);
    RunFiles files(scenario, isStream(directory) ? leadFieldsTo(directory, scratch.emplace()) : directory, wanted);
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
