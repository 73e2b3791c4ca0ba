#pragma once

#include "app/arguments.h"
#include "core/base/job_control.h"

namespace ionfront {

/// Shows progress if standard error is a terminal. Ctrl+C stops the job, so that it can leave the old files whole and
/// no new ones behind.
JobControl terminalControl();

/// Throws if the job was stopped.
void requireFinished(const JobControl& control);

/// The arguments' scenario, after its notices have been printed. Throws InputError.
Setup setupWithNotices(const Arguments& arguments);

/// On standard error, and each text only once.
void note(const std::string& text);

} // namespace ionfront
