#pragma once

#include "app/arguments.h"

namespace ionfront {

/// `ionfront run`. Throws InputError, WriteError or SolverError.
void runCommand(const Arguments& arguments);

} // namespace ionfront
