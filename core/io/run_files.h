#pragma once

#include "core/analysis/sampling/sight_lines.h"
#include "core/io/atomic_file.h"
#include "core/io/cubes_file.h"
#include "core/io/fields_table.h"
#include "core/io/summary_file.h"

#include <QString>

#include <set>
#include <stop_token>

namespace ionfront {

struct RunOptions {
    /// The times, in seconds, whose nearest steps fields.csv and fields.h5 keep. If there are none, they keep every
    /// step.
    std::vector<double> times;
    FieldColumns columns = FieldColumns::Standard;
    bool lymanAlpha = false; ///< Whether lyman_alpha.csv is written too, for the same times.
    /// Whether scenario.toml is left alone, because it is the very file that was read.
    bool keepScenarioFile = false;
    bool cubes = true; ///< Whether a volume's fields.h5 is written.
};

/// Reads "1,2,4" (in Myr) or "500 kyr, 2 Myr". Throws InputError, also for a time outside the run.
std::vector<double> parseTimes(std::string_view text, const Scenario& scenario);

/// Above this size the user is told before the writing starts.
inline constexpr double hugeRunBytes = 5e7;

double estimatedRunBytes(const Scenario& scenario, const RunOptions& options);

/// Streams fields.csv, history.csv, summary.json, scenario.toml, any spectra and a volume's own files into a directory.
/// The old files stay whole until commit(). Everything here throws WriteError.
class RunFiles {
public:
    static QStringList pathsIn(const QString& directory, const Scenario& scenario, const RunOptions& options);
    /// Returns the names of the files that a run writes, as a list in a sentence.
    static QString namesFor(const Scenario& scenario, const RunOptions& options);
    static QString scenarioPathIn(const QString& directory);

    RunFiles(const Scenario& scenario, const QString& directory, const RunOptions& options);

    /// Returns the wavelength groups whose light the snapshots must hold.
    [[nodiscard]] const std::vector<int>& watchedGroups() const { return table_.watchedGroups(); }

    void observe(const ReportedTimes& times, const std::stop_token& stop);

    /// Writes the Lyman α spectra, and adds their proximity zones to the report. Call it after the last snapshot.
    void writeSpectra(RunReport& report, const std::stop_token& stop);

    void commit(const RunReport& report);

private:
    [[nodiscard]] bool keeps(int stepsDone) const { return keptSteps_.empty() || keptSteps_.contains(stepsDone); }

    Scenario scenario_;
    QString directory_;
    SightLineCollector sightLines_;
    FieldsTable table_;
    std::set<long> keptSteps_;
    AtomicFile fields_, history_, summary_;
    std::optional<AtomicFile> scenarioFile_, spectra_, power_, bubbles_;
    std::optional<CubesFile> cubes_;
};

} // namespace ionfront
