#pragma once

#include "core/analysis/runs/run_report.h"

/// These functions give a run's numbers the names that scripts see in history.csv, summary.json and a sweep's table.
namespace ionfront {

struct ResultColumn {
    std::string_view name;
    std::optional<double> value;
};

/// Returns a row of history.csv. The names of its columns depend on the scenario alone.
std::vector<ResultColumn> historyRow(const Scenario& scenario, const StepSummary& summary);

/// Returns the headline numbers of summary.json and those of the clumps as one row. The names of a clump's numbers have
/// a prefix such as "clump_1_".
std::vector<std::pair<std::string, std::optional<double>>> resultColumns(const RunReport& report);

/// Returns the results that only some scenarios have. In a sweep's table they come last, followed by the photon
/// budget's terms from budgetResults().
std::vector<ResultColumn> furtherResults(const Scenario& scenario, const StepSummary& end);
std::vector<ResultColumn> budgetResults(const Scenario& scenario, const StepSummary& end);

std::string summaryText(const Scenario& scenario, const RunReport& report);

} // namespace ionfront
