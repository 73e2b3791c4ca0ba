#pragma once

#include "core/scenario/scenario.h"

#include <QString>

namespace ionfront {

/// Opens the window and returns the exit status once it closes. `path` is the scenario's file, if it has one.
int runWindow(int& argc, char** argv, const Scenario& scenario, const QString& path);

} // namespace ionfront
