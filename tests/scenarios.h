#pragma once

#include "core/analysis/runs/solve_report.h"
#include "core/io/examples.h"
#include "core/io/scenario_reader.h"
#include "core/parameters/validation.h"

namespace ionfront {

using Settings = std::vector<std::string>;

inline Scenario parseScenario(std::string_view toml, TableFolder* tables = nullptr) {
    return parseScenarioFile(toml, tables).scenario;
}

/// Loads an example and changes its settings, as the options --example and --set do.
inline Scenario example(std::string_view name, const Settings& settings = {}) {
    Scenario scenario = loadExample(name);
    for (const std::string& setting : settings) {
        applySetting(scenario, setting);
    }
    validate(scenario);
    return scenario;
}

inline RunReport reportOf(const Scenario& scenario) {
    return solveForReport(scenario).value();
}

/// Solves the scenario and returns its summaries, indexed by the number of steps done.
inline std::vector<StepSummary> summariesOf(const Scenario& scenario) {
    std::vector<StepSummary> all;
    solve(scenario, {[&all](const ReportedTimes& times) {
              all.insert(all.end(), times.summaries.begin(), times.summaries.end());
          }});
    return all;
}

} // namespace ionfront
