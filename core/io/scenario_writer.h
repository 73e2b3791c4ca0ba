#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// The whole scenario as TOML, in the user's units and with every digit.
std::string scenarioText(const Scenario& scenario);

} // namespace ionfront
