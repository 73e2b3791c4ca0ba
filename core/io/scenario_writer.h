#pragma once

#include "core/io/scenario_reader.h"

namespace ionfront {

/// The whole scenario as TOML, in the user's units and with every digit.
std::string scenarioText(const Scenario& scenario);

/// With the view and the pinned run.
std::string scenarioFileText(const ScenarioFile& file);

} // namespace ionfront
