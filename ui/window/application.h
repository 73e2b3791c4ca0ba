#pragma once

#include "ui/workbench/setup.h"

#include <QString>

namespace ionfront {

struct StartupState {
    Setup setup;
    QString path; ///< The path is empty if the scenario has no file.
    std::vector<std::string> remarks;
    bool unchosen = false; ///< The user has named no scenario on the command line.
};

/// Opens the window and returns the exit status once it closes.
int runWindow(int& argc, char** argv, const StartupState& startup);

} // namespace ionfront
