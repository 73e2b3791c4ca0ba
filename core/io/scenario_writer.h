#pragma once

#include "core/io/scenario_reader.h"

namespace ionfront {

/// Returns the whole scenario as TOML, in the user's units and with every digit. It refers to a cube or a catalogue by
/// its path from the folder in which the text will lie, or without one by the absolute path.
std::string scenarioText(const Scenario& scenario, const QString& folder = {});

/// Returns the scenario as TOML, followed by the view and the pinned run.
std::string scenarioFileText(const ScenarioFile& file, const QString& folder = {});

} // namespace ionfront
