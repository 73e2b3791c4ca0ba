#include "core/io/sweep_table.h"

#include "core/base/text.h"
#include "core/io/csv.h"
#include "core/io/reports.h"
#include "core/scenario/geometry.h"

namespace ionfront {

namespace {

std::vector<ResultColumn> lastColumns(const Scenario& scenario, const StepSummary& end) {
    std::vector<ResultColumn> columns = furtherResults(scenario, end);
    std::ranges::copy(budgetResults(scenario, end), std::back_inserter(columns));
    return columns;
}

} // namespace

std::string sweepCsv(const SweepResults& results) {
    const auto& [scenario, sweep, outcomes] = results;
    const bool hasFronts = geometryOf(scenario).hasFronts;
    const RunReport blank{
        .end = {.meshTotals = hasFronts ? std::nullopt : std::optional(MeshTotals())},
        .measurements = {.clumps = std::vector<ClumpPassage>(hasFronts ? scenario.gas.clumps.size() : 0)}};
    // The columns of all runs are gathered, because they can differ, as in a sweep of helium from 0.
    std::vector<std::string_view> last;
    for (std::size_t run = 0; run < outcomes.size(); ++run) {
        for (const ResultColumn& column : lastColumns(sweep.scenarioAt(scenario, run), {})) {
            if (std::ranges::count(last, column.name) == 0) {
                last.push_back(column.name);
            }
        }
    }
    CsvText text;
    std::ranges::for_each(sweep.variations, [&text](const Variation& each) { text.addText(each.address.key()); });
    for (const auto& [name, value] : resultColumns(blank)) {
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
        for (const auto& [name, value] : resultColumns(report.value_or(blank))) {
            text.add(report ? value : std::nullopt);
        }
        text.addText(outcomes[run].failure);
        text.addText(joined(report.value_or(blank).notices, " "));
        const std::vector<ResultColumn> columns =
            report ? lastColumns(solved, report->end) : std::vector<ResultColumn>();
        for (const std::string_view name : last) {
            const auto column = std::ranges::find(columns, name, &ResultColumn::name);
            text.add(column != columns.end() ? column->value : std::nullopt);
        }
        text.endRow();
    }
    return text.take();
}

} // namespace ionfront
