#pragma once

#include "core/analysis/runs/run_report.h"

/// The numbers of a run under the names that scripts see: history.csv, summary.json and a sweep's table.
namespace ionfront {

struct ResultColumn {
    std::string_view name;
    std::optional<double> value;
};

/// A row of history.csv. The names depend on the scenario alone.
std::vector<ResultColumn> historyRow(const Scenario& scenario, const StepSummary& summary);

/// The numbers of summary.json side by side; a clump's begin with "clump_1_".
std::vector<std::pair<std::string, std::optional<double>>> resultColumns(const RunReport& report);

/// The results that only some scenarios have, and the photon budget's terms. They come last in a sweep's table.
std::vector<ResultColumn> furtherResults(const Scenario& scenario, const StepSummary& end);
std::vector<ResultColumn> budgetResults(const Scenario& scenario, const StepSummary& end);

std::string summaryText(const Scenario& scenario, const RunReport& report);

} // namespace ionfront
