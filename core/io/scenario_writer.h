#pragma once

#include "core/io/scenario_reader.h"

namespace ionfront {

/// Returns the whole scenario as TOML, in the user's units and with every digit.
std::string scenarioText(const Scenario& scenario);

/// Returns the scenario as TOML, followed by the view and the pinned run.
std::string scenarioFileText(const ScenarioFile& file);

} // namespace ionfront
