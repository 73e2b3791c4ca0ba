#pragma once

#include "core/analysis/runs/run_report.h"
#include "core/physics/constants.h"

namespace ionfront {

/// One number of a run, under the name and in the unit that scripts see in history.csv, summary.json and a sweep's
/// table.
struct ResultColumn {
    /// How the accuracy check measures a change of the number.
    enum class Change : std::uint8_t { Relative, Absolute };

    std::string_view name;
    std::optional<double> value;
    std::string_view title; ///< The accuracy check compares every number that has a title.
    Change change = Change::Relative;
};

inline std::optional<double> inKpc(std::optional<double> length) {
    return length ? std::optional(*length / constants::kiloparsec) : std::nullopt;
}

inline std::optional<double> inMyr(std::optional<double> time) {
    return time ? std::optional(*time / constants::megayear) : std::nullopt;
}

/// Returns a row of history.csv. Its names depend on the scenario alone.
std::vector<ResultColumn> historyRow(const Scenario& scenario, const StepSummary& summary);

/// Returns the numbers that every run of a geometry has.
std::vector<ResultColumn> headlineNumbers(const Scenario& scenario, const RunReport& report);
std::vector<ResultColumn> clumpNumbers(const ClumpPassage& passage);

/// Returns those numbers side by side. The names of a clump's begin with "clump_1_".
std::vector<std::pair<std::string, std::optional<double>>> resultColumns(const Scenario& scenario,
                                                                         const RunReport& report);

/// Returns the numbers that only some scenarios have.
std::vector<ResultColumn> furtherResults(const Scenario& scenario, const RunReport& report);

/// Returns the terms of the photon budget, or nothing in a geometry without one.
std::vector<ResultColumn> budgetResults(const Scenario& scenario, const PhotonBudget& budget);

/// Returns the comoving and proper sizes of a run with a redshift. Scripts count on the order of a sweep's columns, so
/// these come after all others.
std::vector<ResultColumn> cosmicResults(const Scenario& scenario, const RunReport& report);

} // namespace ionfront
