#include "core/io/run_files.h"

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/io/csv.h"
#include "core/io/lyman_alpha_table.h"
#include "core/io/scenario_writer.h"
#include "core/io/statistics_tables.h"
#include "core/scenario/geometry.h"

#include <QDir>

namespace ionfront {
namespace {

constexpr const char* fieldsName = "fields.csv";
constexpr const char* cubesName = "fields.h5";
constexpr const char* historyName = "history.csv";
constexpr const char* summaryName = "summary.json";
constexpr const char* scenarioName = "scenario.toml";
constexpr const char* spectraName = "lyman_alpha.csv";
constexpr const char* powerName = "power.csv";
constexpr const char* bubblesName = "bubbles.csv";

std::string historyHeader(const Scenario& scenario) {
    CsvText text;
    for (const ResultColumn& column : historyRow(scenario, {})) {
        text.addText(column.name);
    }
    text.endRow();
    return text.take();
}

std::string historyText(const Scenario& scenario, std::span<const StepSummary> summaries) {
    CsvText text;
    for (const StepSummary& summary : summaries) {
        for (const ResultColumn& column : historyRow(scenario, summary)) {
            text.add(column.value);
        }
        text.endRow();
    }
    return text.take();
}

/// Returns the number of the step that ends nearest to each time that the user asked for.
std::set<long> keptStepNumbers(const Scenario& scenario, const RunOptions& options) {
    std::set<long> kept;
    for (const double time : options.times) {
        kept.insert(std::lround(time / Grid::of(scenario).dt()));
    }
    return kept;
}

bool writesCubes(const Scenario& scenario, const RunOptions& options) {
    return options.cubes && geometryOf(scenario).hasDepth();
}

QStringList fileNamesOf(const Scenario& scenario, const RunOptions& options) {
    QStringList names;
    for (const auto& [name, written] : {std::pair{fieldsName, true},
                                        {cubesName, writesCubes(scenario, options)},
                                        {historyName, true},
                                        {spectraName, options.lymanAlpha},
                                        {powerName, hasStatistics(scenario)},
                                        {bubblesName, hasStatistics(scenario)},
                                        {summaryName, true},
                                        {scenarioName, !options.keepScenarioFile}}) {
        if (written) {
            names << name;
        }
    }
    return names;
}

QString pathInNewFolder(const QString& directory, const QString& name) {
    if (!QDir().mkpath(directory)) {
        throw WriteError(directory, "the folder cannot be created");
    }
    return QDir(directory).filePath(name);
}

} // namespace

std::vector<double> parseTimes(std::string_view text, const Scenario& scenario) {
    std::vector<double> times;
    for (const std::string_view item : split(text, text.find(';') == std::string_view::npos ? ',' : ';')) {
        times.push_back(parseQuantity(item, Unit::Megayear).cgs());
        if (times.back() < 0 || times.back() > scenario.duration() * (1 + 1e-9)) {
            throw InputError(inQuotes(trimmed(item)) + " lies outside the run, which lasts " +
                             exactText(scenario.domain.duration));
        }
    }
    return times;
}

double estimatedRunBytes(const Scenario& scenario, const RunOptions& options) {
    const std::size_t times =
        options.times.empty() ? scenario.domain.steps + 1 : keptStepNumbers(scenario, options).size();
    const std::size_t columns = FieldsTable::columnCount(scenario, options.columns);
    const Mesh mesh = Mesh::of(scenario);
    const double cubes =
        writesCubes(scenario, options)
            ? static_cast<double>(sizeof(float) * FieldsTable(scenario, options.columns).cellColumns().size() * times) *
                  mesh.size()
            : 0;
    return 15.0 * static_cast<double>(columns * times) * mesh.columns * mesh.rows + cubes +
           11.0 * static_cast<double>(historyRow(scenario, {}).size()) * scenario.domain.steps;
}

QStringList RunFiles::pathsIn(const QString& directory, const Scenario& scenario, const RunOptions& options) {
    QStringList paths = fileNamesOf(scenario, options);
    std::ranges::transform(paths, paths.begin(),
                           [folder = QDir(directory)](const QString& name) { return folder.filePath(name); });
    return paths;
}

QString RunFiles::namesFor(const Scenario& scenario, const RunOptions& options) {
    QStringList names = fileNamesOf(scenario, options);
    const QString last = names.takeLast();
    return names.join(", ") + " and " + last;
}

QString RunFiles::scenarioPathIn(const QString& directory) {
    return QDir(directory).filePath(scenarioName);
}

RunFiles::RunFiles(const Scenario& scenario, const QString& directory, const RunOptions& options)
    : scenario_(scenario),
      directory_(directory),
      sightLines_(scenario, options.lymanAlpha ? timesOfSpectra(scenario, options.times) : std::vector<double>()),
      table_(scenario, options.columns),
      keptSteps_(keptStepNumbers(scenario, options)),
      fields_(pathInNewFolder(directory, fieldsName)),
      history_(pathInNewFolder(directory, historyName)),
      summary_(pathInNewFolder(directory, summaryName)) {
    if (!options.keepScenarioFile) {
        scenarioFile_.emplace(scenarioPathIn(directory));
    }
    if (options.lymanAlpha) {
        spectra_.emplace(pathInNewFolder(directory, spectraName)).write(lymanAlphaHeader);
    }
    if (hasStatistics(scenario)) {
        power_.emplace(pathInNewFolder(directory, powerName)).write(powerHeader);
        bubbles_.emplace(pathInNewFolder(directory, bubblesName)).write(bubblesHeader);
    }
    if (writesCubes(scenario, options)) {
        std::vector<int> steps;
        for (int step = 0; step <= scenario.domain.steps; ++step) {
            if (keeps(step)) {
                steps.push_back(step);
            }
        }
        cubes_.emplace(pathInNewFolder(directory, cubesName), scenario, table_, steps);
    }
    fields_.write(table_.header());
    history_.write(historyHeader(scenario));
}

void RunFiles::observe(const ReportedTimes& times, const std::stop_token& stop) {
    constexpr std::size_t linesPerTask = 32;
    const std::span<const StepSummary> summaries = times.summaries;
    std::vector<std::string> texts((summaries.size() + linesPerTask - 1) / linesPerTask);
    times.threadPool.run(static_cast<int>(texts.size()), [&](int task) {
        const std::span<const StepSummary> rest = summaries.subspan(task * linesPerTask);
        texts[task] = historyText(scenario_, rest.first(std::min(rest.size(), linesPerTask)));
    });
    history_.write(joined(texts, ""));
    sightLines_.observe(times);
    for (const Snapshot& snapshot : times.snapshots) {
        const bool kept = keeps(snapshot.stepsDone);
        if (kept && cubes_) {
            cubes_->add(snapshot, times.threadPool, stop);
        }
        if (kept && power_ && bubbles_) {
            const Epoch epoch = table_.momentOf(snapshot).epoch;
            const VolumeStatistics statistics = statisticsOf(scenario_, snapshot, epoch, times.threadPool);
            power_->write(powerRows(statistics, snapshot.time(), epoch.redshift));
            bubbles_->write(bubblesRows(statistics, snapshot.time(), epoch.redshift));
        }
        for (int row = 0; kept && row < snapshot.mesh.rows && !stop.stop_requested(); ++row) {
            fields_.write(table_.lines(snapshot, row));
        }
    }
}

void RunFiles::writeSpectra(RunReport& report, const std::stop_token& stop) {
    for (const SightLine& line : sightLines_.lines()) {
        if (!stop.stop_requested()) {
            const LymanAlphaSpectrum spectrum(scenario_, line);
            spectra_->write(lymanAlphaRows(spectrum, line.time));
            report.proximityZones.push_back({line.time, spectrum.proximityZone()});
        }
    }
}

void RunFiles::commit(const RunReport& report) {
    summary_.write(summaryText(scenario_, report));
    std::vector<AtomicFile*> files{&fields_, &history_, &summary_};
    for (std::optional<AtomicFile>* const file : {&spectra_, &power_, &bubbles_}) {
        if (*file) {
            files.push_back(&**file);
        }
    }
    if (scenarioFile_) {
        scenarioFile_->write(scenarioText(scenario_, directory_));
        files.push_back(&*scenarioFile_);
    }
    std::ranges::for_each(files, &AtomicFile::flush);
    if (cubes_) {
        cubes_->commit();
    }
    std::ranges::for_each(files, &AtomicFile::commit);
}

} // namespace ionfront
