#include "core/io/sweep_table.h"

#include "core/io/csv.h"
#include "core/solver/march.h"

#include <QtConcurrentMap>

#include <mutex>

namespace ionfront {

SweepTable SweepTable::solve(const Scenario& scenario, const Sweep& sweep, const JobControl& control) {
    SweepTable table{scenario, sweep, std::vector<Outcome>(sweep.values.size())};
    std::mutex counting;
    double done = 0;
    QThreadPool pool; // of its own, so that a sweep does not hold up the window's other jobs
    QtConcurrent::blockingMap(&pool, table.outcomes, [&](Outcome& outcome) {
        try {
            if (!control.stop.stop_requested()) {
                outcome.report =
                    solveForReport(sweep.scenarioAt(scenario, &outcome - table.outcomes.data()), {}, control.stop, {});
            }
        } catch (const SolverError& error) {
            outcome.failure = error.what();
        }
        const std::scoped_lock lock(counting);
        control.progress(++done / static_cast<double>(table.outcomes.size()));
    });
    return table;
}

std::string SweepTable::csvText() const {
    const RunReport blank{.findings = {.clumps = std::vector<ClumpPassage>(scenario.gas.clumps.size())}};
    CsvText text;
    text.addText(sweep.address.key());
    for (const auto& [name, value] : resultColumns(blank)) {
        text.addText(name);
    }
    text.addText("failure");
    text.endRow();
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        text.add(sweep.values[i].in(sweep.address.parameter->unit));
        for (const auto& [name, value] : resultColumns(outcomes[i].report.value_or(blank))) {
            text.add(outcomes[i].report ? value : std::nullopt);
        }
        text.addText(outcomes[i].failure);
        text.endRow();
    }
    return text.take();
}

} // namespace ionfront
