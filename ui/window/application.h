#pragma once

#include "ui/workbench/cue.h"

#include <QString>

namespace ionfront {

struct Opening {
    Stage stage;
    QString path; ///< the scenario's file, if it has one
    std::vector<std::string> remarks;
};

/// Opens the window and returns the exit status once it closes.
int runWindow(int& argc, char** argv, const Opening& opening);

} // namespace ionfront
