#include "app/run_command.h"
#include "core/io/examples.h"
#include "core/scenario/input_error.h"
#include "ui/window/application.h"

#include <iomanip>
#include <iostream>

namespace ionfront {
namespace {

void listExamples() {
    for (const std::string& name : exampleNames()) {
        const Scenario example = loadExample(name);
        std::cout << std::left << std::setw(16) << name << ' ' << example.title << ". " << example.notes << '\n';
    }
}

/// Qt would abort without saying what to do.
void requireDisplay() {
#ifdef Q_OS_LINUX
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        throw std::runtime_error("there is no display for the window; ionfront run needs none (see ionfront --help)");
    }
#endif
}

int dispatch(int argc, char** argv) {
    QStringList words;
    for (int i = 1; i < argc; ++i) {
        words << QString::fromLocal8Bit(argv[i]);
    }
    const Arguments arguments = parseArguments(words);
    switch (arguments.command) {
    case Command::Help:
        std::cout << usage();
        break;
    case Command::Version:
        std::cout << "ionfront " IONFRONT_VERSION "\n";
        break;
    case Command::Examples:
        listExamples();
        break;
    case Command::Run:
        runCommand(arguments);
        break;
    case Command::Window: {
        const Scenario scenario = scenarioFrom(arguments);
        requireDisplay();
        // With --set the scenario is no longer the file's, and Save must not overwrite that unasked.
        return runWindow(argc, argv, scenario, arguments.settings.isEmpty() ? arguments.file : QString());
    }
    }
    return 0;
}

} // namespace
} // namespace ionfront

int main(int argc, char** argv) {
    try {
        return ionfront::dispatch(argc, argv);
    } catch (const ionfront::InputError& error) {
        std::cerr << "ionfront: " << error.what() << '\n';
        return 2;
    } catch (const std::exception& error) {
        std::cerr << "ionfront: " << error.what() << '\n';
        return 1;
    }
}
