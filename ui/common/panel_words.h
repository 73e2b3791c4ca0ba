#pragma once

#include "core/base/input_error.h"

#include <QString>

namespace ionfront {

/// Returns a complaint about a scenario, with the panel's labels in place of a file's keys and words.
QString inPanelWords(const InputError& error);

} // namespace ionfront
