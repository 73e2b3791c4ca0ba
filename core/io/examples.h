#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

std::vector<std::string> exampleNames();

/// Throws InputError for an unknown name.
Scenario loadExample(std::string_view name);

} // namespace ionfront
