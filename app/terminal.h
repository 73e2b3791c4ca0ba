#pragma once

#include "app/arguments.h"
#include "core/base/job_control.h"

namespace ionfront {

/// Returns a control that shows progress if standard error is a terminal. Ctrl+C stops the job, so that it can leave
/// the old files whole and no new ones behind.
JobControl terminalControl();

/// Sends what the command prints to standard error, if this path leads to standard output and the results go there.
void keepMessagesOutOf(const QString& path);

/// Throws if the job was stopped.
void requireFinished(const JobControl& control);

/// Returns the arguments' setup, and prints its notices. Throws InputError.
Setup setupWithNotices(const Arguments& arguments);

/// Prints a note on standard error, unless it has been printed before.
void note(const std::string& text);

} // namespace ionfront
