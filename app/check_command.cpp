#include "app/commands.h"
#include "app/terminal.h"
#include "core/analysis/runs/accuracy.h"

#include <iostream>

namespace ionfront {

void checkCommand(const Arguments& arguments) {
    const Scenario scenario = setupWithNotices(arguments).scenario;
    const JobControl control = terminalControl();
    const AccuracyCheck check = checkAccuracy(scenario, control);
    requireFinished(control);
    std::cout << check.report() << "\n\n" << check.verdict() << '\n';
}

} // namespace ionfront
