#include "core/io/run_files.h"

#include "core/io/atomic_file.h"
#include "core/io/csv.h"
#include "core/io/scenario_writer.h"
#include "core/scenario/input_error.h"
#include "core/scenario/text.h"

#include <QDir>

#include <set>

namespace ionfront {
namespace {

std::string historyHeader(const Scenario& scenario) {
    CsvText text;
    for (const NamedNumber& column : historyRow(scenario, {})) {
        text.addText(column.name);
    }
    text.endRow();
    return text.take();
}

std::string historyText(const Scenario& scenario, const std::vector<Moment>& moments) {
    CsvText text;
    for (const Moment& moment : moments) {
        for (const NamedNumber& column : historyRow(scenario, moment)) {
            text.add(column.value);
        }
        text.endRow();
    }
    return text.take();
}

/// As numbers of steps done.
std::set<long> keptTimes(const Scenario& scenario, const RunOptions& options) {
    std::set<long> kept;
    for (const double time : options.times) {
        kept.insert(std::lround(time / Grid::of(scenario).dt()));
    }
    return kept;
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
    const std::size_t times = options.times.empty() ? scenario.domain.steps + 1 : keptTimes(scenario, options).size();
    const std::size_t fields = FieldsTable::columnCount(scenario, options.columns) * times * scenario.domain.cells;
    return 15.0 * static_cast<double>(fields) +
           11.0 * static_cast<double>(historyRow(scenario, {}).size()) * scenario.domain.steps;
}

std::optional<RunReport> writeRun(const Scenario& scenario, const QString& directory, const RunOptions& options,
                                  const JobControl& control) {
    const QDir folder(directory);
    if (!QDir().mkpath(directory)) {
        throw WriteError(directory, "the folder cannot be created");
    }
    AtomicFile fields(folder.filePath("fields.csv"));
    AtomicFile history(folder.filePath("history.csv"));
    AtomicFile summary(folder.filePath("summary.json"));
    AtomicFile solved(folder.filePath("scenario.toml"));
    const FieldsTable table(scenario, options.columns);
    fields.write(table.header());
    history.write(historyHeader(scenario));

    const std::set<long> kept = keptTimes(scenario, options);
    const auto writeBand = [&](const Band& band, const std::vector<Moment>& moments) {
        history.write(historyText(scenario, moments));
        for (int step = band.firstStep == 0 ? -1 : 0; step < band.steps && !control.stop.stop_requested(); ++step) {
            if (kept.empty() || kept.contains(band.firstStep + step + 1)) {
                fields.write(table.rows(band, step));
            }
        }
        control.progress(moments.back().time / band.grid.duration);
    };
    std::optional<RunReport> report = solveForReport(scenario, table.watchedGroups(), control.stop, writeBand);
    if (!report) {
        return std::nullopt;
    }
    summary.write(summaryText(scenario, *report));
    solved.write(scenarioText(scenario));
    const std::array files{&fields, &history, &summary, &solved};
    std::ranges::for_each(files, &AtomicFile::flush);
    std::ranges::for_each(files, &AtomicFile::commit);
    return report;
}

} // namespace ionfront
