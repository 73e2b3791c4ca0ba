#include "core/io/run_files.h"

#include "core/analysis/front.h"
#include "core/io/atomic_file.h"
#include "core/io/scenario_writer.h"
#include "core/physics/constants.h"
#include "core/scenario/input_error.h"
#include "core/scenario/text.h"
#include "core/solver/march.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

#include <charconv>
#include <chrono>
#include <numeric>
#include <set>

namespace ionfront {
namespace {

using constants::kiloparsec;
using constants::megayear;

/// Stands for t = 0, which no step ends at.
constexpr int start = -1;

void appendField(std::string& row, std::optional<double> value) {
    std::array<char, 32> digits{};
    if (value) {
        row.append(
            digits.data(),
            std::to_chars(digits.data(), digits.data() + digits.size(), *value, std::chars_format::general, 12).ptr);
    }
    row += ',';
}

struct ExtraColumn {
    std::string_view name;
    Recorded what;
    double atStart;
};

std::vector<ExtraColumn> extraColumns(const Scenario& scenario) {
    std::vector<ExtraColumn> columns;
    if (scenario.physics.heating) {
        columns.push_back({"T_K", Recorded::Temperature, scenario.gas.temperature.cgs()});
    }
    if (scenario.hasHelium()) {
        columns.insert(
            columns.end(),
            {{"xHeI", Recorded::HeliumI, 1}, {"xHeII", Recorded::HeliumII, 0}, {"xHeIII", Recorded::HeliumIII, 0}});
    }
    return columns;
}

std::string fieldRows(const Band& band, int step, const std::vector<ExtraColumn>& extras) {
    const int acting = std::max(step, 0);
    std::string rows;
    for (int cell = 0; cell < band.grid.cells; ++cell) {
        const double neutral = step == start ? band.neutralBefore[cell] : band.neutralFraction(step, cell);
        for (const double value :
             {band.grid.time(band.firstStep + step + 1) / megayear, band.grid.centre(cell) / kiloparsec,
              band.density[cell], band.density[cell] * neutral, band.rateOfChange(acting, cell),
              band.at(Recorded::Intensity, acting, cell)}) {
            appendField(rows, value);
        }
        for (const ExtraColumn& extra : extras) {
            appendField(rows, step == start ? extra.atStart : band.at(extra.what, step, cell));
        }
        rows.back() = '\n';
    }
    return rows;
}

/// Also leaves the row's values in the report.
std::string historyRow(const Band& band, int step, RunReport& report) {
    report.front = step == start ? std::nullopt : firstFront(band, step);
    report.neutralColumn = step == start ? band.grid.dx() * std::inner_product(band.density.begin(), band.density.end(),
                                                                               band.neutralBefore.begin(), 0.0)
                                         : band.neutralColumn[step];
    std::string row;
    appendField(row, band.grid.time(band.firstStep + step + 1) / megayear);
    appendField(row, report.front ? std::optional(*report.front / kiloparsec) : std::nullopt);
    appendField(row, report.neutralColumn);
    row.back() = '\n';
    return row;
}

std::string summaryText(const RunReport& report, const PhotonBudget& budget) {
    const QJsonObject photons{{"emitted", budget.emitted},
                              {"source_function", budget.diffuse},
                              {"collisional_ionisations", budget.collisional},
                              {"net_ionisations", budget.netIonisations},
                              {"recombinations", budget.recombinations},
                              {"escaped", budget.escaped},
                              {"in_flight", budget.inFlight}};
    const QJsonObject summary{{"photon_budget_error", report.budgetError},
                              {"solve_seconds", report.solveSeconds},
                              {"final_front_kpc", report.front ? QJsonValue(*report.front / kiloparsec) : QJsonValue()},
                              {"final_neutral_column_cm2", report.neutralColumn},
                              {"photon_budget", photons}};
    return QJsonDocument(summary).toJson().toStdString();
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

double estimatedFieldsBytes(const Scenario& scenario, const RunOptions& options) {
    const std::size_t times = options.times.empty() ? scenario.domain.steps + 1 : keptTimes(scenario, options).size();
    return 15.0 * static_cast<double>((6 + extraColumns(scenario).size()) * times) * scenario.domain.cells;
}

std::optional<RunReport> writeRun(const Scenario& scenario, const QString& directory, const RunOptions& options) {
    const QDir folder(directory);
    if (!QDir().mkpath(directory)) {
        throw WriteError(directory, "the folder cannot be created");
    }
    AtomicFile fields(folder.filePath("fields.csv"));
    AtomicFile history(folder.filePath("history.csv"));
    AtomicFile summary(folder.filePath("summary.json"));
    AtomicFile solved(folder.filePath("scenario.toml"));
    const std::vector<ExtraColumn> extras = extraColumns(scenario);
    fields.write("t_Myr,x_kpc,Ntot_cm3,N0_cm3,dN0dt_cm3_s,I_cm2_s");
    for (const ExtraColumn& extra : extras) {
        fields.write("," + std::string(extra.name));
    }
    fields.write("\n");
    history.write("t_Myr,front_kpc,neutral_column_cm2\n");

    const std::set<long> kept = keptTimes(scenario, options);
    RunReport report;
    March march(scenario);
    const auto nextBand = [&] {
        const auto before = std::chrono::steady_clock::now();
        const Band* const band = march.next(options.stop);
        report.solveSeconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - before).count();
        return band;
    };
    while (const Band* const band = nextBand()) {
        for (int step = band->firstStep == 0 ? start : 0; step < band->steps && !options.stop.stop_requested();
             ++step) {
            history.write(historyRow(*band, step, report));
            if (kept.empty() || kept.contains(band->firstStep + step + 1)) {
                fields.write(fieldRows(*band, step, extras));
            }
        }
        if (options.progress) {
            options.progress(static_cast<double>(band->firstStep + band->steps) / band->grid.steps);
        }
    }
    if (options.stop.stop_requested()) {
        return std::nullopt;
    }
    report.budgetError = march.budget().error();
    summary.write(summaryText(report, march.budget()));
    solved.write(scenarioText(scenario));
    const std::array files{&fields, &history, &summary, &solved};
    std::ranges::for_each(files, &AtomicFile::flush);
    std::ranges::for_each(files, &AtomicFile::commit);
    return report;
}

} // namespace ionfront
