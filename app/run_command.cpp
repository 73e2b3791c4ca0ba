#include "app/run_command.h"

#include "core/io/run_files.h"
#include "core/scenario/input_error.h"
#include "core/scenario/notices.h"
#include "core/scenario/numbers.h"

#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace ionfront {
namespace {

std::function<void(double)> terminalProgress() {
    if (isatty(2) == 0) {
        return {};
    }
    return [shown = -1](double share) mutable {
        const auto percent = static_cast<int>(100 * share);
        if (std::exchange(shown, percent) != percent) {
            std::cerr << (percent < 100 ? std::to_string(percent) + " %\r" : "     \r");
        }
    };
}

} // namespace

void runCommand(const Arguments& arguments) {
    const Scenario scenario = scenarioFrom(arguments);
    RunOptions options{.progress = terminalProgress()};
    try {
        options.times = arguments.times ? parseTimes(arguments.times->toStdString(), scenario) : std::vector<double>();
    } catch (const InputError& error) {
        throw InputError("--times", error.what());
    }
    for (const std::string& notice : noticesFor(scenario)) {
        std::cerr << "ionfront: note: " << notice << '\n';
    }
    const RunReport report = writeRun(scenario, arguments.out, options).value();
    std::cout << "Solved " << scenario.domain.cells << " cells × " << scenario.domain.steps << " steps in "
              << prettyNumber(report.solveSeconds, 2) << " s; photon budget error "
              << prettyNumber(report.budgetError, 1) << ".\n"
              << "At the end: "
              << (report.front ? "a front at " + prettyText(Dimension::Length, *report.front) : "no front")
              << ", neutral column " << prettyNumber(report.neutralColumn) << " cm⁻².\n"
              << "Wrote fields.csv, history.csv, summary.json and scenario.toml to " << arguments.out.toStdString()
              << '\n';
}

} // namespace ionfront
