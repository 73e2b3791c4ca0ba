#pragma once

#include "core/analysis/sampling/sight_lines.h"
#include "core/io/atomic_file.h"
#include "core/io/fields_table.h"
#include "core/io/reports.h"

#include <QString>

#include <set>
#include <stop_token>

namespace ionfront {

struct RunOptions {
    std::vector<double> times; ///< in seconds: fields.csv keeps the step nearest each. None means all.
    FieldColumns columns = FieldColumns::Standard;
    bool lymanAlpha = false;       ///< also writes lyman_alpha.csv, for those times
    bool keepScenarioFile = false; ///< since it is the very file that was read
};

/// Reads "1,2,4" (in Myr) or "500 kyr, 2 Myr". Throws InputError, also for a time outside the run.
std::vector<double> parseTimes(std::string_view text, const Scenario& scenario);

/// Above this size the user is told before the writing starts.
inline constexpr double hugeRunBytes = 5e8;

double estimatedRunBytes(const Scenario& scenario, const RunOptions& options);

/// Streams fields.csv, history.csv, summary.json, scenario.toml and any spectra into a directory. The old files stay
/// whole until commit(). Everything here throws WriteError.
class RunFiles {
public:
    static QStringList pathsIn(const QString& directory, const RunOptions& options);
    static QString scenarioPathIn(const QString& directory);

    RunFiles(const Scenario& scenario, const QString& directory, const RunOptions& options);

    /// The wavelength groups whose light the bands must hold.
    [[nodiscard]] const std::vector<int>& watchedGroups() const { return table_.watchedGroups(); }

    void observe(const ReportedTimes& times, const std::stop_token& stop);

    /// After the last band. Adds their proximity zones to the report.
    void writeSpectra(RunReport& report, const std::stop_token& stop);

    void commit(const RunReport& report);

private:
    Scenario scenario_;
    SightLineCollector sightLines_;
    FieldsTable table_;
    std::set<long> keptSteps_;
    AtomicFile fields_, history_, summary_;
    std::optional<AtomicFile> solved_, spectra_;
};

} // namespace ionfront
