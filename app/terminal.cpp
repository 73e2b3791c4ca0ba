#include "app/terminal.h"

#include "core/editing/notices.h"
#include "core/scenario/wavelength_groups.h"

#include <QFile>

#include <atomic>
#include <csignal>
#include <iostream>
#include <set>

#ifdef _WIN32
#include <io.h>
#else
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace ionfront {
namespace {

std::atomic<bool> interrupted = false;

/// A second signal ends the program at once.
extern "C" void noteInterrupt(int number) {
    interrupted = true;
    std::signal(number, SIG_DFL);
}

} // namespace

JobControl terminalControl() {
    std::signal(SIGINT, noteInterrupt);
    std::signal(SIGTERM, noteInterrupt);
    const std::stop_source stop;
    return {stop.get_token(), [stop = stop, onTerminal = isatty(2) != 0, shown = -1](double share) mutable {
                if (interrupted) {
                    stop.request_stop();
                }
                if (const auto percent = static_cast<int>(100 * share);
                    onTerminal && std::exchange(shown, percent) != percent) {
                    std::cerr << (percent < 100 ? std::to_string(percent) + " %\r" : "     \r");
                }
            }};
}

void keepMessagesOutOf([[maybe_unused]] const QString& path) {
#ifndef _WIN32
    struct stat named{};
    struct stat output{};
    if (stat(QFile::encodeName(path).constData(), &named) == 0 && fstat(STDOUT_FILENO, &output) == 0 &&
        named.st_dev == output.st_dev && named.st_ino == output.st_ino) {
        std::cout.rdbuf(std::cerr.rdbuf());
    }
#endif
}

void requireFinished(const JobControl& control) {
    if (control.stop.stop_requested()) {
        throw std::runtime_error("interrupted; no file was changed");
    }
}

Setup setupWithNotices(const Arguments& arguments) {
    const SetupFile file = setupFrom(arguments);
    std::ranges::for_each(file.notices, note);
    const std::size_t watched =
        arguments.has(Option::Diagnostics) ? wavelengthGroups(file.setup.scenario).wavelengths.size() : 0;
    for (const Notice& notice : noticesFor(file.setup.scenario, watched > 1 ? watched : 0)) {
        note(notice.text);
    }
    return file.setup;
}

void note(const std::string& text) {
    static std::set<std::string> said;
    if (said.insert(text).second) {
        std::cerr << "ionfront: note: " << text << '\n';
    }
}

} // namespace ionfront
