#pragma once

#include "core/io/examples.h"
#include "core/io/scenario_reader.h"
#include "core/parameters/validation.h"

namespace ionfront {

using Settings = std::vector<std::string>;

/// As with --example and --set.
inline Scenario example(std::string_view name, const Settings& settings = {}) {
    Scenario scenario = loadExample(name);
    for (const std::string& setting : settings) {
        applySetting(scenario, setting);
    }
    validate(scenario);
    return scenario;
}

} // namespace ionfront
