#pragma once

#include "ui/workbench/setup.h"

#include <QString>

namespace ionfront {

struct StartupState {
    Setup setup;
    QString path; ///< the scenario's file, if it has one
    std::vector<std::string> remarks;
    bool unchosen = false; ///< the user has named no scenario
};

/// Opens the window and returns the exit status once it closes.
int runWindow(int& argc, char** argv, const StartupState& startup);

} // namespace ionfront
