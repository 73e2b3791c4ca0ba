#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// What is valid but probably not meant, a sentence each.
std::vector<std::string> noticesFor(const Scenario& scenario);

} // namespace ionfront
