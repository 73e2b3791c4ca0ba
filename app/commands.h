#pragma once

#include "app/arguments.h"

/// These commands need no display. Each throws InputError, WriteError or SolverError.
namespace ionfront {

void runCommand(const Arguments& arguments);
void figureCommand(const Arguments& arguments);
void pageCommand(const Arguments& arguments);
void sweepCommand(const Arguments& arguments);
void checkCommand(const Arguments& arguments);

} // namespace ionfront
