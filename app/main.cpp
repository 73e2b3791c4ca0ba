#include "app/commands.h"
#include "app/terminal.h"
#include "core/base/limits.h"
#include "core/base/thread_pool.h"
#include "core/io/examples.h"
#include "ui/window/application.h"

#include <QCoreApplication>

#include <iomanip>
#include <iostream>

namespace ionfront {
namespace {

void listExamples() {
    for (const Example& entry : examples()) {
        const Scenario example = loadExample(entry.name);
        std::cout << std::left << std::setw(16) << entry.name << ' ' << example.title << ". " << example.notes << '\n';
    }
}

/// Throws if there is no display, since Qt would abort without saying what to do.
void requireDisplay() {
#ifdef Q_OS_LINUX
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        throw std::runtime_error("there is no display for the window; ionfront run needs none (see ionfront --help)");
    }
#endif
}

StartupState startupFrom(const Arguments& arguments) {
    const SetupFile file = setupFrom(arguments);
    // With --set the scenario is no longer the file's or the example's: Save must not overwrite the one unasked, and
    // the other's view may not fit.
    const bool asGiven = !arguments.has(Option::Set);
    const Setup setup = asGiven && arguments.file.isEmpty()
                            ? setupOfExample(arguments.all(Option::Example).value(0, "b3").toStdString())
                            : file.setup;
    return {withViewOptions(setup, arguments), asGiven ? arguments.file : QString(), file.notices,
            asGiven && arguments.file.isEmpty() && !arguments.has(Option::Example)};
}

QStringList wordsOf(int argc, char** argv) {
#ifdef Q_OS_WIN // Here argv has lost the letters outside the code page, and Qt asks the system for them.
    const QCoreApplication application(argc, argv);
    return QCoreApplication::arguments().mid(1);
#else
    QStringList words;
    for (int i = 1; i < argc; ++i) {
        words << QString::fromLocal8Bit(argv[i]);
    }
    return words;
#endif
}

int threadsIn(const std::string& text) {
    return wholeNumberIn(text, {1, limits::threads});
}

int dispatch(int argc, char** argv) {
    const Arguments arguments = parseArguments(wordsOf(argc, argv));
    if (arguments.has(Option::Threads)) {
        limitThreads(arguments.read(Option::Threads, threadsIn));
    }
    if (arguments.has(Option::Out)) {
        keepMessagesOutOf(arguments.out());
    }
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
    case Command::Figure:
        figureCommand(arguments);
        break;
    case Command::Page:
        pageCommand(arguments);
        break;
    case Command::Sweep:
        sweepCommand(arguments);
        break;
    case Command::Check:
        checkCommand(arguments);
        break;
    case Command::Window: {
        const StartupState startup = startupFrom(arguments);
        if (!arguments.choosesPlatform) {
            requireDisplay();
        }
        QCoreApplication::setApplicationVersion(IONFRONT_VERSION);
        return runWindow(argc, argv, startup);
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
