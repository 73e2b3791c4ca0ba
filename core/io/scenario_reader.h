#pragma once

#include "core/scenario/scenario.h"

#include <QString>

/// Each function throws InputError with the key and, in a file, the line.
namespace ionfront {

inline constexpr int scenarioFormat = 1;

Scenario parseScenario(std::string_view toml);
Scenario readScenario(const QString& path);

/// Applies "KEY=VALUE". The result is not validated as a whole, since the next setting may complete it.
void applySetting(Scenario& scenario, std::string_view setting);

} // namespace ionfront
