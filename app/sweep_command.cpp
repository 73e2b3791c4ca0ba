#include "app/commands.h"
#include "app/terminal.h"
#include "core/io/atomic_file.h"
#include "core/io/sweep_table.h"

#include <iostream>

namespace ionfront {

void sweepCommand(const Arguments& arguments) {
    const Scenario scenario = setupWithNotices(arguments).scenario;
    const Sweep sweep = sweepFrom(arguments, scenario);
    AtomicFile file(arguments.out()); // It is opened first, so that a wrong path does not cost a sweep.
    const JobControl control = terminalControl();
    const SweepResults table = solveSweep(scenario, sweep, control);
    requireFinished(control);
    file.write(sweepCsv(table));
    file.commit();
    if (const std::string notices = table.noticesText(); !notices.empty()) {
        note(notices);
    }
    std::cout << "Wrote " << sweep.size() << " runs to " << arguments.out().toStdString() << '\n';
    for (std::size_t i = 0; i < sweep.size(); ++i) {
        if (!table.outcomes[i].report) {
            throw std::runtime_error("the run with " + sweep.nameOf(i) + " failed: " + table.outcomes[i].failure);
        }
    }
}

} // namespace ionfront
