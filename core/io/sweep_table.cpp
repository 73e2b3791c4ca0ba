#include "core/io/sweep_table.h"

#include "core/analysis/runs/results.h"
#include "core/base/text.h"
#include "core/io/csv.h"
#include "core/scenario/geometry.h"

namespace ionfront {

namespace {

/// Returns the numbers that come after the notices, in two groups. Within each, a column is added where a run first has
/// it.
std::array<std::vector<ResultColumn>, 2> lastColumns(const Scenario& scenario, const RunReport& report) {
    std::vector<ResultColumn> columns = furtherResults(scenario, report);
    std::ranges::copy(budgetResults(scenario, report.end.budget), std::back_inserter(columns));
    return {columns, cosmicResults(scenario, report)};
}

} // namespace

std::string sweepCsv(const SweepResults& results) {
    const auto& [scenario, sweep, outcomes] = results;
    const bool hasFronts = geometryOf(scenario).hasFronts;
    const RunReport blank{

        .measurements = {.clumps = std::vector<ClumpPassage>(hasFronts ? scenario.gas.clumps.size() : 0)}};
    // The columns of all runs are gathered, because they can differ, as in a sweep of helium from 0.
    std::vector<std::string_view> last;
    for (const std::size_t group : {0, 1}) {
        for (std::size_t run = 0; run < outcomes.size(); ++run) {
            const auto groups = lastColumns(sweep.scenarioAt(scenario, run), {});
            for (const ResultColumn& column : groups.at(group)) {
                if (std::ranges::count(last, column.name) == 0) {
                    last.push_back(column.name);
                }
            }
        }
    }
    CsvText text;
    std::ranges::for_each(sweep.variations, [&text](const Variation& each) { text.addText(each.address.key()); });
    for (const auto& [name, value] : resultColumns(scenario, blank)) {
        text.addText(name);
    }
    text.addText("failure");
    text.addText("notices");
    std::ranges::for_each(last, [&text](std::string_view name) { text.addText(name); });
    text.endRow();

    for (std::size_t run = 0; run < outcomes.size(); ++run) {
        const Scenario solved = sweep.scenarioAt(scenario, run);
        const std::optional<RunReport>& report = outcomes[run].report;
        for (const Variation& each : sweep.variations) {
            text.add(std::get<Quantity>(each.address.get(solved)).in(each.address.parameter->unit));
        }
        for (const auto& [name, value] : resultColumns(scenario, report.value_or(blank))) {
            text.add(report ? value : std::nullopt);
        }
        text.addText(outcomes[run].failure);
        text.addText(joined(report.value_or(blank).notices, " "));
        auto [columns, cosmic] = lastColumns(solved, report.value_or(blank));
        std::ranges::copy(cosmic, std::back_inserter(columns));
        for (const std::string_view name : last) {
            const auto column = std::ranges::find(columns, name, &ResultColumn::name);
            text.add(report && column != columns.end() ? column->value : std::nullopt);
        }
        text.endRow();
    }
    return text.take();
}

} // namespace ionfront
