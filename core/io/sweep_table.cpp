#include "core/io/sweep_table.h"

#include "core/base/text.h"
#include "core/io/csv.h"
#include "core/io/reports.h"

namespace ionfront {

std::string sweepCsv(const SweepResults& results) {
    const auto& [scenario, sweep, outcomes] = results;
    const RunReport blank{.measurements = {.clumps = std::vector<ClumpPassage>(scenario.gas.clumps.size())}};
    CsvText text;
    text.addText(sweep.address.key());
    for (const auto& [name, value] : resultColumns(blank)) {
        text.addText(name);
    }
    text.addText("failure");
    text.addText("notices");
    for (const ResultColumn& column : reionisationNumbers(sweep.scenarioAt(scenario, 0), {})) {
        text.addText(column.name);
    }
    text.endRow();
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        text.add(sweep.values[i].in(sweep.address.parameter->unit));
        for (const auto& [name, value] : resultColumns(outcomes[i].report.value_or(blank))) {
            text.add(outcomes[i].report ? value : std::nullopt);
        }
        text.addText(outcomes[i].failure);
        text.addText(joined(outcomes[i].report.value_or(blank).notices, " "));
        for (const ResultColumn& column :
             reionisationNumbers(sweep.scenarioAt(scenario, i), outcomes[i].report.value_or(blank).end)) {
            text.add(outcomes[i].report ? column.value : std::nullopt);
        }
        text.endRow();
    }
    return text.take();
}

} // namespace ionfront
